# What the reader of a trace's file says of a problem.

trace.no_header:
  de: hat keine Kopfzeile mit Abtastwerten darunter; geben Sie unter `column` die Nummer jeder Spalte an
  en: has no row of headings with samples below it; name each `column` by its number
  fr: n’a pas de ligne d’en-tête suivie d’échantillons ; indiquez sous `column` le numéro de chaque colonne
trace.no_numbers:
  de: hat keine Zeile mit Zahlen in den Spalten {columns}
  en: has no row with numbers in the columns {columns}
  fr: n’a aucune ligne avec des nombres dans les colonnes {columns}
trace.no_samples:
  de: hat keine Abtastwerte unter den Überschriften
  en: has no samples below its headings
  fr: n’a aucun échantillon sous ses en-têtes
trace.several_sheets:
  de: hat auf mehreren Tabellenblättern eine Aufzeichnung ({sheets}); nennen Sie eines unter `sheet`
  en: has a trace on several sheets ({sheets}); name one under `sheet`
  fr: a un enregistrement sur plusieurs feuilles ({sheets}) ; nommez-en une sous `sheet`
trace.several_columns:
  de: hat mehrere Spalten {heading}; geben Sie unter `column` die Nummer der gewünschten an
  en: has several columns {heading}; name one by its number under `column`
  fr: a plusieurs colonnes {heading} ; indiquez sous `column` le numéro de celle que vous voulez
trace.no_such_column:
  de: "hat keine Spalte {heading}; vorhanden: {headings}"
  en: has no column {heading}; it has {headings}
  fr: "n’a pas de colonne {heading} ; colonnes présentes : {headings}"
trace.names_hold_separator:
  de: hat keine Spalte {heading}; die Namen enthalten das Trennzeichen, geben Sie daher unter `column` die Nummer der Spalte an
  en: has no column {heading}; its names hold the separator, so give the number of its `column`
  fr: n’a pas de colonne {heading} ; les noms contiennent le séparateur, indiquez donc son numéro sous `column`
trace.shared_column:
  de: "hat dieselbe Spalte für zwei dieser Größen: {channels}; jede braucht ihre eigene"
  en: has one column for two of {channels}; wanted one for each
  fr: "a la même colonne pour deux de ces grandeurs : {channels} ; il en faut une pour chacune"
trace.words_above_columns:
  de: hat {words} Wörter über {columns} Spalten, die durch Leerzeichen getrennt sind; setzen Sie eine Überschrift aus mehreren Wörtern in Anführungszeichen
  en: has {words} words above {columns} columns that spaces divide; put a heading of several words in quotation marks
  fr: a {words} mots au-dessus de {columns} colonnes séparées par des espaces ; mettez entre guillemets tout en-tête de plusieurs mots
trace.no_times:
  de: ist kein Export aus TwinCAT Scope; die Auslegung muss daher die Spalte der Zeit nennen oder `period` angeben
  en: is no export of TwinCAT Scope, so the case must name its column of times, or give a `period`
  fr: n’est pas un export de TwinCAT Scope ; le cas doit donc nommer la colonne du temps ou indiquer `period`
trace.scaled_without_scope:
  de: ist kein Export aus TwinCAT Scope; entfernen Sie die Angabe `scaled`, oder geben Sie `factor` an
  en: is no export of TwinCAT Scope; remove `scaled`, or give a `factor`
  fr: n’est pas un export de TwinCAT Scope ; supprimez `scaled`, ou indiquez `factor`
trace.scope.has_own_times:
  de: ist ein Export aus TwinCAT Scope, in dem jeder Kanal seine Zeiten hat; entfernen Sie die Angabe {key}
  en: is an export of TwinCAT Scope, which gives each channel its times; remove {key}
  fr: est un export de TwinCAT Scope, où chaque voie a ses propres temps ; supprimez {key}
trace.scope.crowded_row:
  de: hat in der Zeile {row} mehr Zellen als Kanäle; exportieren Sie mit Tabulatoren zwischen den Zellen
  en: has a row {row} with more cells than channels; export it with tabs between the cells
  fr: a plus de cellules que de voies dans la ligne {row} ; exportez avec des tabulations entre les cellules
trace.scope.no_channel:
  de: hat in Spalte {column} keinen Kanal
  en: has no channel in column {column}
  fr: n’a pas de voie dans la colonne {column}
trace.scope.no_number:
  de: hat in der Zeile „{row}“ den Eintrag {cell}; erwartet wird eine Zahl
  en: has the {row} {cell}; wanted a number
  fr: a {cell} dans la ligne « {row} » ; il faut un nombre
trace.scope.scaled_or_raw:
  de: hat in TwinCAT Scope den Faktor {factor:g} und den Offset {offset:g}, und der Export zeigt nicht, ob sie schon angewendet sind. Setzen Sie `scaled` auf Ja, wenn sie es sind, oder auf Nein bei Rohwerten
  en: "has the factor {factor:g} and the offset {offset:g} in TwinCAT Scope, and the export does not show whether they are applied. Give 'scaled: true' if they are, or 'scaled: false' for raw values"
  fr: a le facteur {factor:g} et le décalage {offset:g} dans TwinCAT Scope, et l’export ne montre pas s’ils sont appliqués. Mettez `scaled` à Oui s’ils le sont, ou à Non pour des valeurs brutes
trace.column_number:
  de: Spalte {number}
  en: column {number}
  fr: la colonne {number}
trace.without_unit:
  de: "{column} hat keine Einheit; geben Sie sie an, etwa so: {example}"
  en: "{column} has no unit; give it, as in {example}"
  fr: "{column} n’a pas d’unité ; indiquez-la, par exemple {example}"
trace.torque_without_unit:
  de: "{column} hat keine Einheit; geben Sie sie an, etwa so: {example}. Bei einem Strom oder Prozentwert ist auch `factor` anzugeben"
  en: "{column} has no unit; give it, as in {example}. A current or a percentage also needs a `factor`"
  fr: "{column} n’a pas d’unité ; indiquez-la, par exemple {example}. Pour un courant ou un pourcentage, il faut aussi `factor`"
trace.unit_does_not_fit:
  de: "gefunden: {column}{fault}. Geben Sie zum Umrechnen an, was eine 1 in der Datei bedeutet: {example}"
  en: "found {column}{fault}. To convert it, say what 1 in the file is worth: {example}"
  fr: "trouvé : {column}{fault}. Pour convertir, indiquez ce que vaut 1 dans le fichier : {example}"
trace.in_other_unit:
  de: " in {unit}; erwartet: {wanted}"
  en: " in {unit}; wanted {wanted}"
  fr: " en {unit} ; attendu : {wanted}"
trace.two_units:
  de: für {column} sind die Einheiten {one} und {other} angegeben; erwartet wird nur eine
  en: "{column} is said to be in {one} and in {other}; wanted one unit"
  fr: les unités {one} et {other} sont indiquées pour {column} ; il n’en faut qu’une
trace.clock_with_factor:
  de: enthält Uhrzeiten, zu denen kein Faktor passt; entfernen Sie die Angabe `factor`
  en: has the time of day, which takes no `factor`; remove it
  fr: contient des heures, qui ne prennent pas de facteur ; supprimez `factor`
trace.stamp_too_large:
  de: "{cell} ist zu groß für eine Zeit in {unit}; ist die Einheit ns?"
  en: found {cell}, which is too large for a time in {unit}; is it in ns?
  fr: "{cell} est trop grand pour un temps en {unit} ; l’unité est-elle ns ?"
trace.no_time_stamp:
  de: "{cell} ist kein Zeitstempel wie die darüber"
  en: found {cell}; wanted a time stamp like those above it
  fr: "{cell} n’est pas un horodatage comme les précédents"
trace.no_time_of_day:
  de: "{cell} ist keine Uhrzeit wie die darüber"
  en: found {cell}; wanted a time of day like those above it
  fr: "{cell} n’est pas une heure comme les précédentes"
trace.other_day:
  de: "{cell} schließt nicht an die Zeile darüber an; erwartet wird eine einzige Aufzeichnung"
  en: found {cell}, which does not follow the row above; wanted one recording
  fr: "{cell} ne fait pas suite à la ligne précédente ; il faut un seul enregistrement"
trace.times_do_not_rise:
  de: auf {before:.10g} s folgt {time:.10g} s; die Zeiten müssen von Zeile zu Zeile steigen
  en: found {time:.10g} s after {before:.10g} s; wanted times that rise from row to row
  fr: "{time:.10g} s vient après {before:.10g} s ; les temps doivent croître d’une ligne à l’autre"
trace.times_may_be_rounded:
  de: "{fault}. Falls sie gerundet sind, geben Sie `period` statt `time` an"
  en: "{fault}. If they are rounded, give the `period` in place of `time`"
  fr: "{fault}. S’ils sont arrondis, indiquez `period` au lieu de `time`"
trace.other_span:
  de: reicht von {first:.10g} bis {last:.10g} s, die Aufzeichnung aber von {start:.10g} bis {end:.10g} s; alle Kanäle müssen denselben Zeitraum abdecken
  en: runs from {first:.10g} to {last:.10g} s, but the trace from {start:.10g} to {end:.10g} s; wanted the same span for all channels
  fr: va de {first:.10g} à {last:.10g} s, mais l’enregistrement de {start:.10g} à {end:.10g} s ; toutes les voies doivent couvrir la même durée
trace.too_few_samples:
  de: hat weniger als 3 Abtastwerte; erwartet wird ein ganzer Zyklus
  en: has fewer than 3 samples; wanted one whole cycle
  fr: a moins de 3 échantillons ; il faut un cycle entier
trace.too_many_samples:
  de: hat mehr als die zulässigen {most:,} Abtastwerte
  en: has more than the limit of {most:,} samples
  fr: dépasse la limite de {most:,} échantillons
trace.too_many_times:
  de: hat mehr als die zulässigen {most:,} Abtastwerte, wenn die Zeiten aller Kanäle zusammenkommen
  en: has more than the limit of {most:,} samples, at the times of all its channels
  fr: dépasse la limite de {most:,} échantillons, en réunissant les temps de toutes ses voies
trace.empty_cell:
  de: ist leer; jede Zeile braucht einen Abtastwert
  en: is empty; wanted a sample in every row
  fr: est vide ; il faut un échantillon à chaque ligne
trace.no_sample:
  de: "{cell} ist kein Abtastwert; jede Zeile braucht einen"
  en: found {cell}; wanted a sample in every row
  fr: "{cell} n’est pas un échantillon ; il en faut un à chaque ligne"
trace.text_among_samples:
  de: "{cell} steht zwischen den Abtastwerten; erwartet wird eine Zahl"
  en: found {cell} among the samples; wanted a number
  fr: "{cell} figure parmi les échantillons ; il faut un nombre"
trace.date_cell:
  de: "{cell} ist ein Datum oder eine Uhrzeit; erwartet wird eine Zahl"
  en: found {cell}, which is a date or time; wanted a number
  fr: "{cell} est une date ou une heure ; il faut un nombre"
trace.formula_cell:
  de: "{cell} ist eine Formel ohne Ergebnis; erwartet wird eine Zahl"
  en: found {cell}, which is a formula without its result; wanted a number
  fr: "{cell} est une formule sans résultat ; il faut un nombre"
trace.struck_cell:
  de: "{cell} ist durchgestrichen; erwartet wird eine Zahl"
  en: found {cell}, which is struck through; wanted a number
  fr: la cellule {cell} est barrée ; il faut un nombre
trace.point_among_commas:
  de: "{cell} steht in einer Datei mit Dezimalkomma; erwartet wird ein einheitliches Dezimalzeichen"
  en: found {cell} in a file with a decimal comma; wanted one decimal sign
  fr: "{cell} figure dans un fichier à virgule décimale ; il faut un seul séparateur décimal"
trace.comma_among_points:
  de: "{cell} steht in einer Datei mit Dezimalpunkt; erwartet wird ein einheitliches Dezimalzeichen"
  en: found {cell} in a file with a decimal point; wanted one decimal sign
  fr: "{cell} figure dans un fichier à point décimal ; il faut un seul séparateur décimal"
trace.only_a_bound:
  de: "{cell} ist nur eine Grenze; erwartet wird der Wert selbst"
  en: found {cell}; wanted the value itself
  fr: "{cell} n’est qu’une borne ; il faut la valeur elle-même"
trace.unit_beside_factor:
  de: "{cell} hat eine Einheit; mit einem Faktor wird eine Zahl ohne Einheit erwartet"
  en: found {cell}; with a factor wanted a number without a unit
  fr: "{cell} a une unité ; avec un facteur, il faut un nombre sans unité"
trace.long_row:
  de: hat mehr Zellen als die Zeilen darüber; ein Dezimalkomma braucht ein anderes Trennzeichen
  en: has more cells than the rows above it; a decimal comma needs another separator
  fr: a plus de cellules que les lignes précédentes ; une virgule décimale demande un autre séparateur
trace.short_row:
  de: hat weniger Zellen als die Zeilen darüber; an Leerzeichen ist nicht zu erkennen, welche fehlt
  en: has fewer cells than the rows above it; spaces do not show which is missing
  fr: a moins de cellules que les lignes précédentes ; des espaces ne montrent pas laquelle manque
