# What the reader of catalogues says of a problem.

catalog.no_header:
  de: "hat keine Kopfzeile mit einer Spalte {first}; ordnen Sie die Überschriften unter `columns` unseren Spalten zu: {names}"
  en: "has no header row with a column {first}; map its headings under `columns` to ours: {names}"
  fr: "n’a pas de ligne d’en-tête avec une colonne {first} ; associez ses en-têtes aux nôtres sous `columns` : {names}"
catalog.no_mapped_header:
  de: hat keine Kopfzeile mit den Überschriften unter `columns`, etwa {heading}
  en: has no header row with the headings under `columns`, such as {heading}
  fr: n’a pas de ligne avec les en-têtes indiqués sous `columns`, par exemple {heading}
catalog.transposed:
  de: hat je Spalte ein Produkt; erwartet wird eines je Zeile. Kopieren Sie die Tabelle und fügen Sie sie transponiert ein
  en: is transposed, with one unit in each column; wanted one in each row. Copy it, and paste it transposed
  fr: a un produit par colonne ; il en faut un par ligne. Copiez le tableau, puis collez-le en le transposant
catalog.ratios_across:
  de: hat je Übersetzung eine Spalte; erwartet wird eine Zeile je Baugröße und Übersetzung, mit einer Spalte `ratio`
  en: has its ratios across the columns; wanted a row for each size and ratio, with a column `ratio`
  fr: a une colonne par rapport ; il faut une ligne par taille et par rapport, avec une colonne `ratio`
catalog.several_sheets:
  de: "hat auf mehreren Tabellenblättern einen Katalog ({sheets}); nennen Sie jedes gewünschte, etwa so: {{file: {file}, sheet: {sheet}}}"
  en: "has a catalogue on several sheets ({sheets}); name each that you want, as in {{file: {file}, sheet: {sheet}}}"
  fr: "a un catalogue sur plusieurs feuilles ({sheets}) ; nommez chacune de celles que vous voulez, par exemple {{file: {file}, sheet: {sheet}}}"
catalog.sheet_not_read:
  de: das Tabellenblatt {sheet} wird nicht gelesen; nennen Sie es unter `sheet`, falls es Kennwerte enthält
  en: the sheet {sheet} is not read; name it under `sheet` if it has ratings
  fr: la feuille {sheet} n’est pas lue ; nommez-la sous `sheet` si elle contient des caractéristiques
catalog.no_rows:
  de: hat keine Zeilen unter der Kopfzeile
  en: has no rows below its header
  fr: n’a aucune ligne sous son en-tête
catalog.no_usable_row:
  de: hat keine verwendbare Zeile
  en: has no row that can be used
  fr: n’a aucune ligne utilisable
catalog.lone_cell_skipped:
  de: "{cell} steht allein in der Zeile und wird übergangen"
  en: "{cell} stands alone and is skipped"
  fr: la cellule {cell} est seule sur sa ligne, qui est ignorée
catalog.sum_skipped:
  de: "{cell} gilt als Summenzeile und wird übergangen"
  en: "{cell} is taken for a sum and is skipped"
  fr: la ligne {cell} est prise pour un total et ignorée
catalog.footnote_skipped:
  de: "{cell} gilt als Fußnote und wird übergangen"
  en: "{cell} is taken for a footnote and is skipped"
  fr: la ligne {cell} est prise pour une note et ignorée
catalog.struck_row:
  de: "{cell} ist durchgestrichen, daher wird die Zeile übergangen"
  en: "{cell} is struck through, so its row is skipped"
  fr: la cellule {cell} est barrée ; sa ligne est donc ignorée
catalog.long_row:
  de: hat {cells} Zellen, die Kopfzeile aber {width}
  en: has {cells} cells, but the header has {width}
  fr: a {cells} cellules, alors que l’en-tête en a {width}
catalog.long_row_with_commas:
  de: hat {cells} Zellen, die Kopfzeile aber {width}; in einer kommagetrennten Datei braucht eine Zahl mit Dezimalkomma Anführungszeichen
  en: has {cells} cells, but the header has {width}; a decimal comma in a comma-separated file needs quotes
  fr: a {cells} cellules, alors que l’en-tête en a {width} ; dans un fichier séparé par des virgules, un nombre à virgule se met entre guillemets
catalog.short_row:
  de: hat {cells} Zellen, die Kopfzeile aber {width}; prüfen Sie, ob die Kennwerte in den richtigen Spalten stehen
  en: has {cells} cells, but the header has {width}; check that its ratings are in the right columns
  fr: a {cells} cellules, alors que l’en-tête en a {width} ; vérifiez que ses caractéristiques sont dans les bonnes colonnes
catalog.column_missing:
  de: "diese Spalte fehlt; erwartet: {wanted}"
  en: this column is missing; wanted {wanted}
  fr: "cette colonne manque ; attendu : {wanted}"
catalog.two_columns:
  de: steht über zwei Spalten; behalten Sie eine, oder wählen Sie eine unter `columns`
  en: heads two columns; keep one, or choose under `columns`
  fr: figure en tête de deux colonnes ; n’en gardez qu’une, ou choisissez sous `columns`
catalog.not_our_column:
  de: ist keine der Spalten {names}{hint}
  en: is not one of {names}{hint}
  fr: n’est aucune des colonnes {names}{hint}
catalog.ambiguous_heading:
  de: "{heading} kann die Spalte {one} oder die Spalte {other} sein; benennen Sie eine in der Datei um"
  en: "{heading} could be either of the columns {one} and {other}; rename one in the file"
  fr: "{heading} peut désigner la colonne {one} ou la colonne {other} ; renommez l’une des deux dans le fichier"
catalog.no_such_heading:
  de: die zugeordnete Spalte {heading} fehlt in der Datei{hint}
  en: is mapped to {heading}, which the file does not have{hint}
  fr: la colonne associée {heading} n’existe pas dans le fichier{hint}
catalog.mapped_in_other_unit:
  de: ist mit der Einheit {unit} zugeordnet, aber die Überschrift lautet {heading}
  en: is mapped in {unit}, but its heading is {heading}
  fr: l’association indique l’unité {unit}, mais l’en-tête est {heading}
catalog.pattern_needs_column:
  de: braucht die Spalte {heading}, die hier leer ist
  en: needs the column {heading}, which is empty
  fr: a besoin de la colonne {heading}, qui est vide ici
catalog.unit_does_not_fit:
  de: "gefunden: {heading}{fault}"
  en: found {heading}{fault}
  fr: "trouvé : {heading}{fault}"
catalog.mapped_without_unit:
  de: "{heading} hat keine Einheit; geben Sie sie unter `unit` an, etwa {unit}"
  en: "{heading} has no unit; add 'unit: {unit}' or its own"
  fr: "{heading} n’a pas d’unité ; indiquez-la sous `unit`, par exemple {unit}"
catalog.heading_without_unit:
  de: hat keine Einheit; erwartet wird eine Überschrift wie {example}
  en: has no unit; wanted a heading such as {example}
  fr: n’a pas d’unité ; il faut un en-tête tel que {example}
catalog.column_dropped:
  de: "{cause}; die Spalte wird übergangen"
  en: "{cause}; the column is ignored"
  fr: "{cause} ; la colonne est ignorée"
catalog.ignored_but_alike:
  de: die Spalte {heading} wird übergangen; meinten Sie {meant}? Damit sie gelesen wird, ordnen Sie sie unter `columns` zu
  en: the column {heading} is ignored; did you mean {meant}? To read it, map it under `columns`
  fr: la colonne {heading} est ignorée ; vouliez-vous dire {meant} ? Pour la lire, associez-la sous `columns`
catalog.ignored_but_unit_fits:
  de: die Spalte {heading} wird übergangen; ihre Einheit passt zu {names}, was dem Katalog fehlt. Damit sie gelesen wird, ordnen Sie sie unter `columns` zu
  en: the column {heading} is ignored; its unit fits {names}, which the catalogue lacks. To read it, map it under `columns`
  fr: la colonne {heading} est ignorée ; son unité convient à {names}, qui manque au catalogue. Pour la lire, associez-la sous `columns`
catalog.taken_by_symbol:
  de: die Spalte {heading} wird wegen ihres Formelzeichens dafür verwendet
  en: the column {heading} is taken for it, by its symbol
  fr: la colonne {heading} est retenue d’après son symbole
catalog.taken_as_lower:
  de: die Spalte {heading} wird dafür verwendet, da ihre Werte unter dem angenommenen liegen
  en: the column {heading} is taken for it, as its values are below the assumed one
  fr: la colonne {heading} est retenue, car ses valeurs sont inférieures à la valeur supposée
catalog.taken_from_text:
  de: "{value} wird aus {text} übernommen"
  en: "{value} is taken from {text}"
  fr: la valeur {value} est reprise de {text}
catalog.taken_from_above:
  de: "{value} wird aus der Zeile darüber übernommen, da die Zelle leer ist"
  en: "{value} is taken from the row above, as the cell is empty"
  fr: la valeur {value} est reprise de la ligne précédente, car la cellule est vide
catalog.heading_has_footnote:
  de: die Überschrift {heading} hat die {footnote}
  en: the heading {heading} has the {footnote}
  fr: l’en-tête {heading} renvoie à la {footnote}
catalog.cell_has_footnote:
  de: "{cell} wird gelesen ohne die {footnote}"
  en: "{cell} is read without its {footnote}"
  fr: la cellule {cell} est lue sans sa {footnote}
catalog.footnote:
  de: "Fußnote {mark}: „{text}“"
  en: "footnote {mark}: '{text}'"
  fr: "note {mark} : « {text} »"
catalog.footnote_not_found:
  de: Fußnote {mark}, die eine Einschränkung sein kann
  en: footnote {mark}, which may limit it
  fr: note {mark}, qui peut être une restriction
catalog.empty_cell:
  de: "ist leer; erwartet: {wanted}"
  en: is empty; wanted {wanted}
  fr: "est vide ; attendu : {wanted}"
catalog.empty_size:
  de: ist leer, daher versucht die Auswahl dieses Produkt nach allen anderen
  en: is empty, so selection tries this unit after all others
  fr: est vide ; la sélection essaie donc ce produit après tous les autres
catalog.size_guessed:
  de: "{cell} wird als {size} gelesen, ähnliche Zellen ebenso"
  en: "{cell} is read as {size}, and others like it likewise"
  fr: la cellule {cell} est lue comme {size}, et de même pour les cellules semblables
catalog.formula_without_result:
  de: die Formel {cell} hat kein Ergebnis; speichern Sie die Datei mit einer Tabellenkalkulation
  en: found the formula {cell} without its result; save the file from a spreadsheet
  fr: la formule {cell} n’a pas de résultat ; enregistrez le fichier depuis un tableur
catalog.number_made_a_date:
  de: die Tabellenkalkulation hat aus der Zahl ein Datum oder eine Uhrzeit gemacht ({cell}); geben Sie die Zahl neu ein
  en: found {cell}, which the spreadsheet made a date or time; type the number again
  fr: le tableur a transformé le nombre en date ou en heure ({cell}) ; saisissez-le à nouveau
catalog.two_values:
  de: "{cell} ist nicht derselbe Wert in {one} und in {other}"
  en: found {cell}, which is not one value in {one} and {other}
  fr: "{cell} n’est pas une même valeur en {one} et en {other}"
catalog.columns_differ:
  de: ist in einer Spalte {one} und in einer anderen {other}; das ist nicht dasselbe
  en: is {one} in one column and {other} in another, which differ
  fr: vaut {one} dans une colonne et {other} dans une autre, ce qui ne concorde pas
catalog.ratio_below_one:
  de: ist {ratio:g}, aber kein Getriebe hat eine Übersetzung unter 1; falls {inverse:.4g} gemeint ist, schreiben Sie das
  en: found {ratio:g}, but no gearbox has a ratio below 1; if {inverse:.4g} is meant, write that
  fr: vaut {ratio:g}, mais aucun réducteur n’a un rapport inférieur à 1 ; s’il s’agit de {inverse:.4g}, écrivez cette valeur
catalog.comma_among_points:
  de: "{cell} wird gemäß `decimal` mit Dezimalkomma gelesen, aber andere Spalten haben einen Dezimalpunkt"
  en: "{cell} is read by 'decimal: comma', but other columns have a decimal point"
  fr: la cellule {cell} est lue avec une virgule décimale selon `decimal`, mais d’autres colonnes ont un point décimal
catalog.point_among_commas:
  de: "{cell} wird gemäß `decimal` mit Dezimalpunkt gelesen, aber andere Spalten haben ein Dezimalkomma"
  en: "{cell} is read by 'decimal: point', but other columns have a decimal comma"
  fr: la cellule {cell} est lue avec un point décimal selon `decimal`, mais d’autres colonnes ont une virgule décimale
catalog.struck_cell:
  de: "{cell} ist durchgestrichen"
  en: "{cell} is struck through"
  fr: la cellule {cell} est barrée
catalog.impossible_zero:
  de: den Wert {cell} hat kein wirkliches Produkt
  en: found {cell}, which no real product has
  fr: aucun produit réel n’a la valeur {cell}
catalog.gap_costs_row:
  de: "{cause}; die Zeile wird übergangen{likewise}"
  en: "{cause}; the row is skipped{likewise}"
  fr: "{cause} ; la ligne est ignorée{likewise}"
catalog.gap_costs_rating:
  de: "{cause}; der Kennwert gilt als fehlend{likewise}"
  en: "{cause}; the rating counts as missing{likewise}"
  fr: "{cause} ; la caractéristique est tenue pour manquante{likewise}"
catalog.likewise_in_line:
  de: ; dasselbe gilt für Zeile {line}
  en: ", and likewise in line {line}"
  fr: ", et de même à la ligne {line}"
catalog.likewise_in_lines:
  de: ; dasselbe gilt für die Zeilen {lines}
  en: ", and likewise in lines {lines}"
  fr: ", et de même aux lignes {lines}"
catalog.likewise_in_many_lines:
  de: ; dasselbe gilt für die Zeilen {lines} und {further:,} weitere
  en: ", and likewise in lines {lines} and {further:,} more"
  fr: ", et de même aux lignes {lines} et à {further:,} de plus"
catalog.other_shaft:
  de: "{heading} scheint für die andere Seite des Antriebs zu gelten; wenn nicht, ordnen Sie die Spalte unter `columns` zu"
  en: "{heading} seems to be for the other side of the drive; if it is not, map it under `columns`"
  fr: "{heading} semble valoir pour l’autre côté de l’entraînement ; sinon, associez la colonne sous `columns`"
catalog.flywheel_effect:
  de: "{heading} ist das Schwungmoment GD², das Vierfache des Trägheitsmoments; ergänzen Sie eine Spalte J mit einem Viertel davon"
  en: "{heading} is the flywheel effect GD², which is four times the inertia; add a column J with a quarter of it"
  fr: "{heading} est le PD², soit quatre fois le moment d’inertie ; ajoutez une colonne J qui en donne le quart"
