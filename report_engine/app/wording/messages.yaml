# Short texts for the usual problems at a field. Where a language has none, the message itself is told.
# Each stands under the key of its message. After a slash comes the key of a message in one of its slots, or `list`
# for a problem at a list. A text may use the slots of the messages inside its own.

message.key.missing: &fill_in
  de: Bitte ausfüllen.
  en: Please fill this in.
  fr: À renseigner.
message.key.no_value: *fill_in
message.key.needed_by: *fill_in
message.key.missing/list: &add_entry
  de: Bitte mindestens einen Eintrag anfügen.
  en: Please add at least one entry.
  fr: Veuillez ajouter au moins une entrée.
message.key.needed_by/list: *add_entry
message.load.bodies_missing: *add_entry
message.mechanism.no_bodies: *add_entry
message.axis.moves_missing: *add_entry
message.servo.cycle_missing: *add_entry
message.own_key.no_entries: *add_entry
message.machine.no_parts: *add_entry
message.case.method_missing: *fill_in
message.key.needs_one_of:
  de: "Bitte eines davon angeben: {keys}."
  en: "Please give one of these: {keys}."
  fr: "Veuillez indiquer l’un de ces éléments : {keys}."
message.timing.needs_two:
  de: "Bitte mindestens zwei davon angeben: `index_angle`, `index_time`, `dwell_time`, `index_rate`."
  en: "Please give at least two of these: `index_angle`, `index_time`, `dwell_time`, `index_rate`."
  fr: "Veuillez indiquer au moins deux de ces éléments : `index_angle`, `index_time`, `dwell_time`, `index_rate`."
message.key.given_together:
  de: "Geht nicht zusammen mit {other}. Lassen Sie eines weg."
  en: "Cannot be given together with {other}. Keep one."
  fr: "Incompatible avec {other}. N’en gardez qu’un."
message.key.no_meaning:
  de: Passt nicht zu den übrigen Angaben. Bitte entfernen.
  fr: Ne s’accorde pas avec les autres données. À supprimer.
message.key.unknown:
  de: Diese Angabe ist unbekannt. Bitte entfernen.
  en: This key is unknown. Please remove it.
  fr: Cette donnée est inconnue. À supprimer.
message.value.no_unit:
  de: "{found} hat keine Einheit. Möglich: {units}"
  en: "{found} has no unit. Add one: {units}"
  fr: "{found} n’a pas d’unité. Au choix : {units}"
message.value.wrong_unit/unit.unknown:
  de: "Die Einheit in {found} ist unbekannt. Möglich: {units}{hint}"
  fr: "L’unité de {found} est inconnue. Au choix : {units}{hint}"
message.value.wrong_unit/unit.other_kind:
  de: "Die Einheit in {found} passt hier nicht. Möglich: {units}"
  fr: "L’unité de {found} ne convient pas ici. Au choix : {units}"
message.value.wrong_unit/unit.mistaken:
  de: "{found} ist {cause}."
  fr: "{found} est {cause}."
message.value.unreadable/wanted.quantity:
  de: "{found} ist keine Zahl mit Einheit ({units})."
  fr: "{found} n’est pas un nombre avec son unité ({units})."
message.value.unreadable/wanted.pure_number: &no_number
  de: "{found} ist keine reine Zahl."
  fr: "{found} n’est pas un nombre sans unité."
message.value.unreadable/wanted.number: *no_number
message.value.unreadable/wanted.whole_number:
  de: "{found} ist keine ganze Zahl."
  fr: "{found} n’est pas un nombre entier."
message.value.too_small:
  de: "{found} ist zu klein: {wanted}."
  fr: "{found} est trop petit : {wanted}."
message.value.too_large:
  de: "{found} ist zu groß: {wanted}."
  fr: "{found} est trop grand : {wanted}."
message.value.unusually_large:
  de: "{found} ist ungewöhnlich groß. Stimmen Zahl und Einheit?"
  fr: "{found} est inhabituellement grand. Le nombre et l’unité sont-ils justes ?"
message.value.unusually_small:
  de: "{found} ist ungewöhnlich klein. Stimmen Zahl und Einheit?"
  fr: "{found} est inhabituellement petit. Le nombre et l’unité sont-ils justes ?"
message.number.ambiguous:
  de: "{found} ist mehrdeutig. Schreiben Sie {one} oder {other}."
  en: "{found} is ambiguous. Write {one} or {other}."
  fr: "{found} est ambigu. Écrivez {one} ou {other}."
message.product.in_no_catalog/problems.did_you_mean:
  de: "{found} steht in keinem Katalog. Ist {meant} gemeint?"
  en: "{found} is in no catalogue. Did you mean {meant}?"
  fr: "{found} ne figure dans aucun catalogue. Vouliez-vous dire {meant} ?"
message.product.in_no_catalog:
  de: "{found} steht in keinem Katalog."
  en: "{found} is in no catalogue."
  fr: "{found} ne figure dans aucun catalogue."
message.calculation.negative_entry:
  de: Die Methode übergeht einen negativen Eintrag von {symbol}, der den größeren Betrag hat.
  fr: La méthode ignore une entrée négative de {symbol}, pourtant plus grande en valeur absolue.
message.case.empty:
  de: Die Datei ist leer. Bitte ein Verfahren wählen.
  en: The file is empty. Please choose a method.
  fr: Le fichier est vide. Veuillez choisir une méthode.
message.moves.only_downhill:
  de: Die Bewegungen ergeben zusammen {net:g} m. Bitte auch den Rückweg angeben.
  en: The moves add up to {net:g} m. Please give the way back too.
  fr: La somme des mouvements fait {net:g} m. Veuillez indiquer aussi le retour.
message.moves.no_whole_turns:
  de: Die Bewegungen ergeben zusammen {net:g} deg. Bitte auch den Rückweg angeben.
  en: The moves add up to {net:g} deg. Please give the way back too.
  fr: La somme des mouvements fait {net:g} deg. Veuillez indiquer aussi le retour.
message.rotary.start_angle_missing:
  de: Bitte ausfüllen, denn an der waagerechten Welle sitzen außermittige Massen.
  en: Please fill this in, as the horizontal shaft has off-centre masses.
  fr: À renseigner, car l’arbre horizontal porte des masses excentrées.
message.belt.pretension_missing:
  de: Bitte ausfüllen, denn die Riemenscheibe belastet das Lager des Getriebes.
  en: Please fill this in, as the pulley loads the gearbox’s bearing.
  fr: À renseigner, car la poulie charge le palier du réducteur.
