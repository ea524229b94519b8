# What the readers of CSV files and workbooks say of a problem.

table.other_format:
  de: ist {format}; speichern Sie die Tabelle als .xlsx oder CSV
  en: is {format}; save it as .xlsx or CSV
  fr: est {format} ; enregistrez le tableau en .xlsx ou en CSV
table.format.xls:
  de: eine alte .xls-Datei oder eine geschützte Arbeitsmappe
  en: an old .xls or a protected workbook
  fr: un ancien fichier .xls ou un classeur protégé
table.format.pdf:
  de: ein PDF, dessen Tabellen erst in eine Tabellenkalkulation zu kopieren sind
  en: a PDF, whose tables must first be copied into a spreadsheet
  fr: un PDF, dont il faut d’abord copier les tableaux dans un tableur
table.format.markup:
  de: eine Webseite oder eine XML-Datei
  en: a web page or an XML file
  fr: une page web ou un fichier XML
table.format.ods:
  de: eine OpenDocument-Datei (.ods)
  en: an OpenDocument file (.ods)
  fr: un fichier OpenDocument (.ods)
table.format.xlsb:
  de: eine binäre Arbeitsmappe (.xlsb)
  en: a binary workbook (.xlsb)
  fr: un classeur binaire (.xlsb)
table.too_many_rows:
  de: hat mehr als die {most:,} Zeilen, die ein Katalog haben darf
  en: has more than the limit of {most:,} rows for a catalogue
  fr: dépasse la limite de {most:,} lignes pour un catalogue
table.open_quotation:
  de: hier beginnt ein Anführungszeichen, das die Zeilen darunter verschluckt
  en: a quotation mark opens here and swallows the rows below it
  fr: un guillemet s’ouvre ici et englobe les lignes suivantes
table.invalid_csv:
  de: ist keine gültige CSV-Datei ({detail}); suchen Sie nach einem Anführungszeichen, das nicht geschlossen wird
  en: "is not valid CSV: {detail}; look for a quotation mark that is not closed"
  fr: n’est pas un fichier CSV valide ({detail}) ; cherchez un guillemet qui n’est pas refermé
table.no_sheets:
  de: ist eine Textdatei und hat kein Tabellenblatt {sheet}; entfernen Sie die Angabe `sheet`
  en: is a text file and has no sheet {sheet}; remove `sheet`
  fr: est un fichier texte et n’a pas de feuille {sheet} ; supprimez `sheet`
table.no_such_sheet:
  de: hat kein Tabellenblatt {sheet}, nur {sheets}{hint}
  en: has no sheet {sheet}, only {sheets}{hint}
  fr: n’a pas de feuille {sheet}, seulement {sheets}{hint}
workbook.unreadable:
  de: ist keine lesbare XLSX-Arbeitsmappe ({detail}); speichern Sie die Tabelle als .xlsx oder CSV
  en: is not a readable XLSX workbook ({detail}); save it as .xlsx or CSV
  fr: n’est pas un classeur XLSX lisible ({detail}) ; enregistrez le tableau en .xlsx ou en CSV
workbook.too_large:
  de: ist entpackt größer als die zulässigen {megabytes} MB
  en: is larger than the limit of {megabytes} MB unpacked
  fr: dépasse la limite de {megabytes} Mo une fois décompressé
workbook.row_beyond_end:
  de: eine Zeile liegt hinter dem Ende des Tabellenblatts
  en: a row lies beyond the end of the sheet
  fr: une ligne se trouve au-delà de la fin de la feuille
workbook.too_many_merged:
  de: mehr als {most:,} Zellen sind verbunden
  en: more than {most:,} cells are merged
  fr: plus de {most:,} cellules sont fusionnées
