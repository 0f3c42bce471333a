"""Tables of words: reading gold lists, dividing a column, and writing CSV, TSV and workbooks."""
