format: jb-book
root: book/index
parts:
  - caption: Chapters
    chapters:
      - file: book/chapters/web_joint
        sections:
          - file: book/chapters/web_joint_bounds
      - file: book/chapters/split_tee
        sections:
          - file: book/chapters/split_tee_joint
      - file: book/chapters/embedded_beam
      - file: book/chapters/rect_cft
        sections:
          - file: book/chapters/rect_cft_fibre
  - caption: Guides
    chapters:
      - file: book/guide/audit_your_formula
  - caption: Reference
    chapters:
      - file: book/reference/ledger
      - file: book/reference/contributing
      - file: book/reference/bibliography
