# An example campaign. The laboratory, the supplier and the product do not exist, and the pen data is simulated.
version: 1
laboratory:
  name: Example laboratory (not a real one)
  place: Example laboratory, test room
  reference: EXAMPLE-1
customer: Example supplier (not a real one)
serial_number: EXAMPLE-0001
dates: {received: 2026-03-02}
statement: statement.yaml
sets:
  - name: writing
    records: writing
    source: pen-data/writing.csv
    origin: supplier
  - name: two lines
    records: lines
    stimulus: lines
    origin: laboratory
  - name: circle
    records: circle
    stimulus: circle
    origin: witnessed
