# What is said of a report's PDF: when it is written, when it is opened again, and when it is verified.

archive.not_a_pdf:
  de: ist kein PDF
  en: is not a PDF
  fr: n’est pas un PDF
archive.damaged:
  de: "ist ein beschädigtes, vielleicht unvollständiges PDF: {detail}"
  en: "is a damaged PDF, perhaps cut short: {detail}"
  fr: "est un PDF endommagé, peut-être tronqué : {detail}"
archive.end_missing:
  de: das Ende fehlt
  en: its end is missing
  fr: il en manque la fin
archive.needs_password:
  de: lässt sich nur mit Kennwort öffnen; speichern Sie eine Kopie ohne Kennwort
  en: needs a password to open; save a copy without one
  fr: ne s’ouvre qu’avec un mot de passe ; enregistrez-en une copie sans mot de passe
archive.files_missing:
  de: "enthält diese eingebetteten Dateien nicht: {files}; das PDF stammt nicht von report-engine, oder es wurde gedruckt oder neu gespeichert"
  en: has no embedded {files}; report-engine did not write it, or it was printed or saved anew
  fr: "ne contient pas ces fichiers incorporés : {files} ; le PDF ne vient pas de report-engine, ou il a été imprimé ou réenregistré"
archive.file_twice:
  de: enthält zwei eingebettete Dateien namens {name}; das PDF wurde nachträglich verändert
  en: has two embedded files named {name}; it was changed after it was written
  fr: contient deux fichiers incorporés nommés {name} ; le PDF a été modifié après sa création
archive.file_too_large:
  de: enthält eine eingebettete Datei, die entpackt größer als die zulässigen {megabytes} MB ist
  en: has an embedded file over the limit of {megabytes} MB unpacked
  fr: contient un fichier incorporé qui dépasse la limite de {megabytes} Mo une fois décompressé
archive.foreign_files:
  de: enthält eine Datei {manifest} oder {result}, die nicht von report-engine stammt
  en: has a {manifest} or {result} that report-engine did not write
  fr: contient un fichier {manifest} ou {result} qui ne vient pas de report-engine
archive.newer_format:
  de: hat das Format {format} von report-engine {version}, aber Version {our_version} liest das Format {our_format}; aktualisieren Sie das Programm
  en: has format {format} from report-engine {version}, but {our_version} reads format {our_format}; update it
  fr: est au format {format} de report-engine {version}, mais la version {our_version} lit le format {our_format} ; mettez le programme à jour
archive.changed:
  de: wurde nachträglich verändert; „report-engine verify“ zeigt, wie
  en: was changed after it was written; 'report-engine verify' shows how
  fr: a été modifié après sa création ; « report-engine verify » montre en quoi
archive.no_predecessor:
  de: ist weder das PDF eines Berichts noch dessen Datensatz, wie ihn „report-engine extract“ liefert
  en: is neither a report's PDF, nor the record of one that 'extract' gave
  fr: n’est ni le PDF d’un rapport, ni son relevé tel que le fournit « report-engine extract »
embedding.bad_name:
  de: "{name} lässt sich unter diesem Namen nicht ins PDF einbetten; kürzen Sie den Namen"
  en: cannot embed {name} in its PDF under that name; shorten the name
  fr: "{name} ne peut pas être incorporé au PDF sous ce nom ; raccourcissez le nom"
embedding.file_too_large:
  de: "ist zu groß für ein PDF: {name} hat {size:.1f} MB, zulässig sind {limit} MB; teilen Sie die Varianten oder Teile auf, oder erstellen Sie den Bericht mit „--format html“ ohne PDF"
  en: "is too large for one PDF: its {name} has {size:.1f} MB, and the limit is {limit} MB; split its variants or parts, or build without the PDF, by '--format html'"
  fr: "est trop grand pour un seul PDF : {name} fait {size:.1f} Mo, pour une limite de {limit} Mo ; répartissez les variantes ou les parties, ou produisez le rapport sans PDF avec « --format html »"
embedding.traces_too_large:
  de: hat Aufzeichnungen von zusammen mehr als {limit} MB, der Grenze für ein PDF
  en: has traces of more than {limit} MB together, the limit for one PDF
  fr: a des enregistrements de plus de {limit} Mo au total, ce qui est la limite pour un PDF
embedding.pdf_too_large:
  de: "ist zu groß für ein PDF: Es hätte {size:.1f} MB, zulässig sind {limit} MB; kürzen Sie die Aufzeichnungen, teilen Sie die Auslegung auf, oder erstellen Sie den Bericht mit „--format html“ ohne PDF"
  en: "is too large for one PDF: it would have {size:.1f} MB, and the limit is {limit} MB; shorten its traces or split it, or build without the PDF, by '--format html'"
  fr: "est trop grand pour un seul PDF : celui-ci ferait {size:.1f} Mo, pour une limite de {limit} Mo ; raccourcissez les enregistrements, scindez le cas, ou produisez le rapport sans PDF avec « --format html »"
embedding.not_read_back:
  de: ist zu groß für ein PDF, denn es ließ sich nicht wieder einlesen ({detail}); kürzen Sie die Aufzeichnungen, teilen Sie die Auslegung auf, oder erstellen Sie den Bericht mit „--format html“ ohne PDF
  en: is too large for one PDF, which could not be read back ({detail}); shorten its traces or split it, or build without the PDF, by '--format html'
  fr: est trop grand pour un seul PDF, qui n’a pas pu être relu ({detail}) ; raccourcissez les enregistrements, scindez le cas, ou produisez le rapport sans PDF avec « --format html »
verify.differs:
  de: "{entry}: im Bericht {archived}, nachgerechnet {now}"
  en: "{entry}: the report has {archived}, recalculated is {now}"
  fr: "{entry} : {archived} dans le rapport, {now} au nouveau calcul"
verify.other_fingerprint:
  de: "Prüfsumme: Die eingebettete Auslegung hat {embedded}, der Bericht wurde aber für {written} erstellt"
  en: "fingerprint: the embedded case has {embedded}, but the report was written for {written}"
  fr: "empreinte : le cas incorporé a {embedded}, mais le rapport a été établi pour {written}"
verify.fingerprint_not_printed:
  de: "Prüfsumme: {fingerprint} der eingebetteten Auslegung fehlt auf Seite {pages}"
  en: "fingerprint: {fingerprint} of the embedded case is not printed on page {pages}"
  fr: "empreinte : celle du cas incorporé, {fingerprint}, manque en page {pages}"
verify.other_page_count:
  de: "Seiten: Es sind {found}, der Bericht wurde aber mit {written} erstellt"
  en: "pages: there are {found}, but the report was written with {written}"
  fr: "pages : il y en a {found}, mais le rapport en comptait {written}"
verify.copied_page:
  de: "Seiten: Die Seiten {original} und {copy} sind gleich, eine ist also eine Kopie der anderen"
  en: "pages: pages {original} and {copy} are the same, so one is a copy of the other"
  fr: "pages : les pages {original} et {copy} sont identiques ; l’une est donc une copie de l’autre"
verify.misnumbered_page:
  de: "Seiten: Seite {page} trägt die Nummer {printed}"
  en: "pages: page {page} is numbered {printed}"
  fr: "pages : la page {page} porte le numéro {printed}"
verify.other_verdict_printed:
  de: "Gedrucktes Urteil: Die erste Seite zeigt {printed}, das eingebettete Ergebnis lautet aber {embedded}"
  en: "printed verdict: page one shows {printed}, but the embedded result is {embedded}"
  fr: "verdict imprimé : {printed} en première page, mais {embedded} dans le résultat incorporé"
verify.newer_revision:
  de: Der Bericht wurde mit Revision {theirs} von {method} gerechnet, dieses Programm hat aber nur Revision {ours}; aktualisieren Sie es.
  en: It was calculated with revision {theirs} of {method}, and this program has only revision {ours}; update it.
  fr: Le rapport a été calculé avec la révision {theirs} de {method}, et ce programme n’a que la révision {ours} ; mettez-le à jour.
verify.corrected:
  de: "Seither korrigiert (Wortlaut auf Englisch): {correction}"
  en: "Corrected since: {correction}"
  fr: "Corrigé depuis (texte en anglais) : {correction}"
verify.corrected_in_parts:
  de: "Seither korrigiert (Wortlaut auf Englisch): {correction} Das betrifft {parts}."
  en: "Corrected since: {correction} This concerns {parts}."
  fr: "Corrigé depuis (texte en anglais) : {correction} Cela concerne {parts}."
verify.selection_now:
  de: Die Auswahl ergibt jetzt {products}, mit dem Urteil {verdict}. Sie hat nur die Produkte versucht, die der Bericht enthält.
  en: Selection now takes {products}, with the verdict {verdict}. It has tried only the units that the report carries.
  fr: La sélection retient maintenant {products}, avec le verdict {verdict}. Elle n’a essayé que les produits contenus dans le rapport.
verify.never_held:
  de: Die Auslegung genügte damals nicht und genügt auch jetzt nicht.
  en: The design did not hold then, and does not now.
  fr: Le dimensionnement ne convenait pas à l’époque, et ne convient toujours pas.
verify.no_longer_holds:
  de: "Die Auslegung genügt nicht mehr: {verdict} ({checks})."
  en: "The design no longer holds: {verdict} ({checks})."
  fr: "Le dimensionnement ne convient plus : {verdict} ({checks})."
verify.must_be_larger:
  de: "Die Auslegung genügt nicht mehr: {name} muss {needed:g} {unit} betragen, nicht {was:g} {old_unit}."
  en: "The design no longer holds: {name} must be {needed:g} {unit}, not {was:g} {old_unit}."
  fr: "Le dimensionnement ne convient plus : {name} doit valoir {needed:g} {unit}, et non {was:g} {old_unit}."
verify.still_holds:
  de: "Die Auslegung genügt weiterhin: {verdict}."
  en: "The design still holds: {verdict}."
  fr: "Le dimensionnement convient toujours : {verdict}."
verify.verdict_now:
  de: Das Urteil lautet jetzt {verdict}
  en: the verdict is now {verdict}
  fr: le verdict est maintenant {verdict}
verify.verdict_now_with:
  de: Mit {products} lautet das Urteil jetzt {verdict}
  en: with {products} the verdict is now {verdict}
  fr: avec {products}, le verdict est maintenant {verdict}
result.in_variant:
  de: "Variante {number} ({name}): {what}"
  en: "variant {number} ({name}): {what}"
  fr: "variante {number} ({name}) : {what}"
result.of_part:
  de: "{part}, {what}"
  en: "{part}.{what}"
  fr: "{part}, {what}"
result.method:
  de: Verfahren
  en: method
  fr: méthode
result.verdict:
  de: Urteil
  en: verdict
  fr: verdict
result.selected:
  de: Auswahl
  en: selected
  fr: sélection
result.selected_for:
  de: Auswahl ({slot})
  en: "{slot}_selected"
  fr: sélection ({slot})
result.check:
  de: Nachweis {check}
  en: check {check}
  fr: vérification {check}
result.actual:
  de: Nachweis {check}, Istwert
  en: check {check}, actual
  fr: vérification {check}, valeur calculée
result.limit:
  de: Nachweis {check}, Grenze
  en: check {check}, limit
  fr: vérification {check}, limite
result.utilisation:
  de: Nachweis {check}, Auslastung
  en: check {check}, utilisation
  fr: vérification {check}, taux d’utilisation
result.figure:
  de: "{number:.6g}{unit}"
  en: "{number:.6g}{unit}"
  fr: "{number:.6g}{unit}"
result.precise_figure:
  de: "{number:.12g}{unit}"
  en: "{number:.12g}{unit}"
  fr: "{number:.12g}{unit}"
result.nothing:
  de: nichts
  en: none
  fr: rien
result.pass:
  de: „erfüllt“
  en: pass
  fr: « satisfait »
result.warning:
  de: „Warnung“
  en: warning
  fr: « alerte »
result.incomplete:
  de: „offen“
  en: incomplete
  fr: « incomplet »
result.fail:
  de: „nicht erfüllt“
  en: fail
  fr: « non satisfait »

embedding.outgrown:
  de: 'lässt sich nicht in sein PDF einbetten. Für den Fall samt Katalogzeilen gilt: {cause}'
  en: 'cannot be embedded in its PDF: with its catalogue rows it {cause}'
  fr: 'ne peut pas être intégré à son PDF. Pour le cas avec ses lignes de catalogue : {cause}'
embedding.over_the_limit:
  de: ist größer als die Grenze von {megabytes} MB
  en: is larger than the limit of {megabytes} MB
  fr: dépasse la limite de {megabytes} Mo
