"""The .xlsx format: reading cells, writing a new workbook, and adding cells to a copy of one.

A workbook is a zip archive of XML files, which are called parts. openpyxl finds the sheets among
them, but it does not read or save the cells, since it drops or changes what it has no model for:
text boxes, the values of formulas, dates outside its range, and more.
"""
