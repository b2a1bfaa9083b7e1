"""What is typed or kept in a spreadsheet: lists of arcs, tables and matrices."""
