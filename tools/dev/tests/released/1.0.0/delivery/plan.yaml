# An example campaign. The laboratory, the supplier and the product do not exist, and the pen data is simulated.
version: 1
laboratory:
  name: Example laboratory (not a real one)
  reference: EXAMPLE-1
statement: statement.yaml
sets:
  - name: writing
    records: writing
    source: pen-data/writing.csv
  - name: two lines
    records: lines
    stimulus: lines
  - name: circle
    records: circle
    stimulus: circle
