format: jb-book
root: book/index
parts:
  - caption: Chapters
    chapters:
      - file: book/chapters/web_joint
  - caption: Reference
    chapters:
      - file: book/reference/ledger
      - file: book/reference/contributing
      - file: book/reference/bibliography
