# Words that mean something to TeX, Markdown, HTML or a spreadsheet.
title: 'R&D: 100% of #1 a_b {c} ~ ^ \ <b> | *d* [e] -- "f" Zoë Dvořák Ąę α'
author: "=cmd|' /C calc'!A0"
course: '1. <script>alert(1)</script>'
variables: [x, y]
ideal: [x^2, y^3]
macros: {PP: '\mathbb{P}'}
problems:
  - id: '=1+1'
    title: '[Points] in $\PP^1$ & more #'
    statement: |
      Show *all* of the **working**; see [the notes](https://example.org/a_b?c=1&d=50%25#e)
      and [this](javascript:alert(1)). <img src=x onerror=alert(1)> It costs \$5, or `\input{x}`.

      <script>alert(2)</script>

      <!-- figure: staircase -->

      # A heading

      3. Find $\{\dim M_d\}$.
      4. Then:
         - one
         - two

      > Hint: $$\sum_{d} t^d = \frac{1}{1-t}.$$

      | $d$ | value |
      | --: | :---- |
      | 1 | a \| b |

      ```
      \end{verbatim} $ % &
        indented
      ```
  - {id: plain, statement: "- first\n- second"}
