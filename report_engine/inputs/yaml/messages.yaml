# What is said of a YAML file that cannot be read or changed.

yaml.wide_colon:
  de: 'hat einen breiten Doppelpunkt (：) hinter einem Schlüssel; erwartet: ein einfaches „:“ und ein Leerzeichen'
  en: has a full-width colon (：) after a key; wanted a plain ':' and a space
  fr: 'a un deux-points pleine chasse (：) après une clé ; attendu : un simple « : » et une espace'
yaml.too_deep:
  de: ist tiefer verschachtelt als die erlaubten {limit} Ebenen
  en: is nested deeper than the limit of {limit} levels
  fr: dépasse la limite de {limit} niveaux d’imbrication
yaml.too_many_nodes:
  de: hat mehr als die erlaubten {limit:,} Knoten, Aliasse mitgezählt
  en: has more than the limit of {limit:,} nodes, aliases expanded
  fr: dépasse la limite de {limit:,} nœuds, alias développés
yaml.list_too_long:
  de: hat mehr als die erlaubten {limit:,} Einträge in einer Liste
  en: has more than the limit of {limit:,} entries in a list
  fr: dépasse la limite de {limit:,} entrées dans une liste
yaml.mapping_too_long:
  de: hat mehr als die erlaubten {limit:,} Schlüssel in einer Gruppe
  en: has more than the limit of {limit:,} entries in a mapping
  fr: dépasse la limite de {limit:,} clés dans un groupe
yaml.tab:
  de: ist mit einem Tabulator eingerückt; YAML verlangt Leerzeichen
  en: is indented with a tab; YAML wants spaces
  fr: est indenté par une tabulation ; YAML demande des espaces
yaml.special_start:
  de: ein {sign} am Anfang eines Werts hat in YAML eine Bedeutung; setzen Sie den ganzen Text {quotes}
  en: YAML gives the {sign} at the start of a value a meaning; put the whole text {quotes}
  fr: un {sign} au début d’une valeur a un sens en YAML ; mettez tout le texte {quotes}
yaml.in_quotes:
  de: in Anführungszeichen
  en: in quotes
  fr: entre guillemets
yaml.in_single_quotes:
  de: in einfache Anführungszeichen
  en: in single quotes
  fr: entre apostrophes
yaml.second_document:
  de: 'hier beginnt ein zweites Dokument; erwartet: eine Auslegung je Datei'
  en: a second document begins here; wanted one case per file
  fr: 'un second document commence ici ; attendu : un seul cas par fichier'
yaml.unknown_alias:
  de: vor dem Alias {alias} steht kein vollständiger Anker; setzen Sie Text, der mit * beginnt, in Anführungszeichen
  en: the alias {alias} has no complete anchor before it; put text that begins with '*' in quotes
  fr: l’alias {alias} n’est précédé d’aucune ancre complète ; mettez entre guillemets un texte qui commence par *
yaml.tag:
  de: YAML liest {tag} als Typangabe; setzen Sie Text, der mit ! beginnt, in Anführungszeichen
  en: found the tag {tag}; put text that begins with '!' in quotes
  fr: YAML lit {tag} comme une balise ; mettez entre guillemets un texte qui commence par !
yaml.lost_as_comment:
  de: YAML hält {lost} für einen Kommentar; setzen Sie den Text in Anführungszeichen
  en: YAML takes {lost} for a comment; put the text in quotes
  fr: YAML prend {lost} pour un commentaire ; mettez le texte entre guillemets
yaml.key_is_no_word:
  de: 'als Schlüssel steht eine Liste, eine Gruppe oder ein Alias; erwartet: ein Wort'
  en: found a list, mapping or alias as a key; wanted a word
  fr: 'une liste, un groupe ou un alias sert de clé ; attendu : un mot'
yaml.given_twice:
  de: ist doppelt angegeben, in den Zeilen {first} und {second}; behalten Sie nur eine
  en: is given twice, in lines {first} and {second}; keep one
  fr: figure deux fois, aux lignes {first} et {second} ; gardez-en une seule
yaml.bad_merge:
  de: '„<<“ fügt {found} ein; erwartet: eine Gruppe von Schlüsseln'
  en: "'<<' merges {found}; wanted a mapping"
  fr: '« << » insère {found} ; attendu : un groupe de clés'
yaml.cut_off_at_colon:
  de: hat {piece} hinter sich; auf den Doppelpunkt hinter einem Schlüssel muss ein Leerzeichen folgen
  en: is followed by {piece}; a colon after a key needs a space behind it
  fr: est suivi de {piece} ; le deux-points après une clé doit être suivi d’une espace
yaml.cut_off_at_comma:
  de: in geschweiften Klammern beendet YAML den Wert am Komma vor {piece}; setzen Sie den ganzen Wert in Anführungszeichen
  en: inside braces YAML ends the value at the comma before {piece}; put the whole value in quotes
  fr: entre accolades, YAML termine la valeur à la virgule avant {piece} ; mettez toute la valeur entre guillemets

# Syntax. In English, PyYAML's own text stands for the cause and the construct.
yaml.invalid:
  de: 'ist kein gültiges YAML: {cause}{start}{advice}'
  en: 'is not valid YAML: {cause}{start}{advice}'
  fr: 'n’est pas du YAML valide : {cause}{start}{advice}'
yaml.start:
  de: ' ({construct}, der in Zeile {line} beginnt)'
  en: ' ({construct} that begins in line {line})'
  fr: ' ({construct} qui commence à la ligne {line})'
yaml.construct:
  de: im Abschnitt
  en: in the passage
  fr: dans le passage
yaml.cause.colon_out_of_place:
  de: hier darf kein Doppelpunkt stehen
  en: a colon is out of place here
  fr: un deux-points n’est pas permis ici
yaml.cause.dash_out_of_place:
  de: hier darf kein Listenstrich stehen
  en: a list's dash is out of place here
  fr: un tiret de liste n’est pas permis ici
yaml.cause.bad_first_character:
  de: mit diesem Zeichen darf kein Wert beginnen
  en: no value may begin with this character
  fr: aucune valeur ne peut commencer par ce caractère
yaml.cause.no_colon:
  de: hinter einem Schlüssel fehlt der Doppelpunkt
  en: a key lacks its colon
  fr: il manque le deux-points après une clé
yaml.cause.unclosed:
  de: es fehlt ein Komma oder die schließende Klammer {bracket}
  en: a comma or the closing {bracket} is missing
  fr: il manque une virgule ou le signe fermant {bracket}
yaml.cause.misaligned:
  de: diese Zeile passt nicht zur Einrückung darüber
  en: this line does not fit the indentation above it
  fr: cette ligne ne suit pas l’indentation qui précède
yaml.cause.no_value:
  de: es fehlt ein Wert
  en: a value is missing
  fr: il manque une valeur
yaml.cause.unclosed_quote:
  de: ein Anführungszeichen wird nicht geschlossen
  en: a quotation mark is not closed
  fr: un guillemet n’est pas refermé
yaml.cause.backslash:
  de: ein Rückstrich hat in doppelten Anführungszeichen eine Bedeutung; verwenden Sie einfache
  en: a backslash has a meaning inside double quotes; use single quotes
  fr: une barre oblique inverse a un sens entre guillemets doubles ; utilisez des apostrophes
yaml.cause.tab:
  de: ein Tabulator steht anstelle von Leerzeichen
  en: a tab stands where spaces are wanted
  fr: une tabulation remplace des espaces
yaml.cause.block_sign:
  de: hinter | oder > muss die Zeile enden; setzen Sie solchen Text in Anführungszeichen
  en: the line must end after | or >; put such text in quotes
  fr: la ligne doit finir après | ou > ; mettez un tel texte entre guillemets
yaml.cause.bad_anchor:
  de: auf & oder * muss ein Name folgen
  en: a name must follow & or *
  fr: un nom doit suivre & ou *
yaml.advice.backticks:
  de: ; entfernen Sie die mit eingefügten Zeilen aus Akzentzeichen
  en: ; remove the lines of backticks that were pasted with it
  fr: ' ; supprimez les lignes d’accents graves collées avec le texte'
yaml.advice.quote_sign:
  de: ; setzen Sie Text, der mit einem Zeichen wie @ oder % beginnt, in Anführungszeichen
  en: ; put text that begins with a sign such as @ or % in quotes
  fr: ' ; mettez entre guillemets un texte qui commence par un signe tel que @ ou %'
yaml.advice.space_after_colon:
  de: ; auf den Doppelpunkt hinter einem Schlüssel muss ein Leerzeichen folgen
  en: ; a colon after a key needs a space behind it
  fr: ' ; le deux-points après une clé doit être suivi d’une espace'
yaml.advice.indentation:
  de: '; prüfen Sie die Einrückung, und setzen Sie Text, der „: “ enthält, in Anführungszeichen'
  en: "; check the indentation, and put text that contains ': ' in quotes"
  fr: ' ; vérifiez l’indentation, et mettez entre guillemets un texte qui contient « : »'

# Changing single keys
override.malformed:
  de: "gefunden: {found}; erwartet: SCHLÜSSEL=WERT, etwa 'load.bodies.0.mass=18 kg'"
  en: found {found}; wanted KEY=VALUE, such as 'load.bodies.0.mass=18 kg'
  fr: "trouvé : {found} ; attendu : CLÉ=VALEUR, par exemple 'load.bodies.0.mass=18 kg'"
override.no_value:
  de: hat keinen Wert; schreiben Sie „null“, um den Schlüssel zu entfernen
  en: has no value; write 'null' to remove the key
  fr: n’a pas de valeur ; écrivez « null » pour supprimer la clé
override.inside_value:
  de: '{step} lässt sich nicht innerhalb des einzelnen Werts {value} setzen'
  en: cannot set {step} inside the single value {value}
  fr: impossible de définir {step} dans la valeur unique {value}
override.no_entry:
  de: 'gefunden: {found}; die Liste hat {count} Einträge, gezählt ab 0'
  en: found {found}; the list has {count} entries, counted from 0
  fr: 'trouvé : {found} ; la liste compte {count} entrées, numérotées à partir de 0'
override.nothing_to_remove:
  de: lässt sich nicht entfernen, da die Auslegung diese Angabe nicht hat
  en: cannot be removed, as the case does not have it
  fr: ne peut pas être supprimé, car le cas n’a pas cette donnée
edit.too_large:
  de: würde größer als die Grenze von {megabytes} MB
  en: would grow larger than the limit of {megabytes} MB
  fr: dépasserait la limite de {megabytes} Mo
edit.would_spoil:
  de: ist so geschrieben, dass diese Änderung die Datei verderben würde; ändern Sie sie in einem Texteditor
  en: is written in a way that this change would spoil; make it in a text editor
  fr: est écrit d’une façon que cette modification abîmerait ; faites-la dans un éditeur de texte
edit.impossible:
  de: lässt sich bei {path} nicht auf diese Weise ändern
  en: cannot be changed in this way at {path}
  fr: ne peut pas être modifié ainsi à {path}
