version: 1
laboratory: {name: Example laboratory, address: Example address, tester: Example role, reference: 2026/1}
statement: statement.yaml
suite: suite.yaml
sets:
  - name: with a source
    records: [record.hex]
    format: full
    include: ["*.hex"]
    exclude: ["*.txt"]
    source: pen.txt
    columns: X,Y,T
    units: T=ms
