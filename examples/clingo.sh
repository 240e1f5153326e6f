#!/bin/sh
# Solves a puzzle with clingo and puzzles.lp, and prints the answer set as rows. Debian's gringo package has clingo.
#
#   gridwright bench --program asp=examples/clingo.sh --program-input asp=lp -o asp.jsonl
clingo --stats "$(dirname "$0")/puzzles.lp" - | awk '
  /^Answer:/ {
    getline
    for (i = 1; i <= NF; i++) { holds[$i] = 1; split($i, part, /[()]/); value[part[1]] = part[2] }
    symbols = value["kind"] == "hitori" ? ".#" : "01"
    for (r = 1; r <= value["height"] + 0; r++) {
      row = ""
      for (c = 1; c <= value["width"] + 0; c++) row = row substr(symbols, 1 + (("one(" r "," c ")") in holds), 1)
      print row
    }
  }
  /^UNSATISFIABLE/ { print "unsolvable" }
  /^Choices/ { print "c nodes", $3 }
'
