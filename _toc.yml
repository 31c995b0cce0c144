format: jb-book
root: book/welcome
parts:
  - caption: Before you start
    chapters:
      - file: book/gallery
      - file: book/00-python-primer
  - caption: Foundations
    numbered: 2
    chapters:
      - file: book/01-flow-regimes
      - file: book/02-shear-stress
      - file: book/03-poiseuille-flow
      - file: book/04-energy-equation
      - file: book/05-dimensional-analysis
  - caption: Turbulent flow
    numbered: 2
    chapters:
      - file: book/06-turbulent-profiles
      - file: book/07-friction-factor
      - file: book/08-pipe-problems
      - file: book/09-non-circular-ducts
      - file: book/10-minor-losses
  - caption: Systems
    numbered: 2
    chapters:
      - file: book/11-pumps-and-turbines
      - file: book/12-series-and-parallel
      - file: book/13-networks
      - file: book/14-measuring-pipe-flow
      - file: book/15-design-project
  - caption: Further topics
    numbered: 2
    chapters:
      - file: book/16-unsteady-flow
      - file: book/17-non-newtonian-fluids
      - file: book/18-gas-lines
  - caption: Practice
    chapters:
      - file: book/review
      - file: book/examples
      - file: book/progress
  - caption: Reference
    chapters:
      - file: book/formula-sheet
      - file: book/tables
      - file: book/moody-chart
      - file: book/notation
      - file: book/reference
      - file: book/bibliography
      - file: book/terms
  - caption: For instructors
    chapters:
      - file: docs/instructors
      - file: docs/course-sites
      - file: docs/quizzes
      - file: docs/problems
