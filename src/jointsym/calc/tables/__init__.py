"""Tables of joints: read a CSV file or a workbook, calculate its rows, and write them out again."""
