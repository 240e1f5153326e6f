import type { Command } from 'commander'
import { makeWording } from '../../../core/formats/wording'
import { loadPhrasebook } from '../../../core/phrases/languages'
import { readPacks } from '../input'
import { languageFor, languageOption, type LanguageFlags } from '../language'
import { checkOutput, writeOutput } from '../output'

async function writeWording(file: string | undefined, flags: LanguageFlags & { output?: string }): Promise<void> {
  const { output = '-', wording } = flags
  await checkOutput(
    output,
    [file, wording].flatMap((path) => path || []),
  )
  const [pack = {}] = file === undefined ? [] : await readPacks([file], {})
  await writeOutput(output, makeWording(await loadPhrasebook(await languageFor(pack, flags))))
}

export function addWording(program: Command): void {
  program
    .command('wording')
    .description("write out a language's phrases, to edit and pass to --wording")
    .argument('[pack]', 'write the phrases that this pack prints with')
    .addOption(languageOption('the language (default: en)'))
    .option('--wording <file>', 'check this wording, and write the phrases with its changes')
    .option('-o, --output <file>', 'where to write (default: standard output)')
    .action(writeWording)
}
