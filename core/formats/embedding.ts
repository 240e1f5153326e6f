import { escaped } from './svg'

/** In pixels, until the page has told its own, and for good on a site that strips scripts. */
const FIRST_HEIGHT = 720

/** HTML that shows the web page at `address` within another, and keeps the frame as high as the page says it is. */
export function embedding(address: string, title: string): string {
  return `<iframe src="${escaped(address)}" title="${escaped(title)}" allow="clipboard-write"
  style="width: 100%; height: ${FIRST_HEIGHT}px; border: 0"></iframe>
<script>
  addEventListener('message', ({ data, source }) => {
    if (data?.source !== 'gridwright' || data.type !== 'height') return
    for (const frame of document.querySelectorAll('iframe'))
      if (frame.contentWindow === source) frame.style.height = data.height + 'px'
  })
</script>
`
}
