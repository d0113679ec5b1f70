version: 1
name: movements
title: The known movements of level 3B
origin: sigconform
procedures:
  - id: two-lines
    title: two lines of known length and direction
    checks: [{holds: untested('the drawing is not measured yet')}]
  - id: circle
    title: a circle of known size
    checks: [{holds: untested('the drawing is not measured yet')}]
