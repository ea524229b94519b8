# What the readers of cases and settings say of a problem.

problems.further:
  de: weitere {what} sind nicht aufgeführt
  en: further {what} are not listed
  fr: la liste des {what} est incomplète
problems.errors:
  de: Fehler
  en: errors
  fr: erreurs
problems.warnings:
  de: Warnungen
  en: warnings
  fr: avertissements
problems.did_you_mean:
  de: ; meinten Sie {meant}?
  en: ; did you mean {meant}?
  fr: ' ; vouliez-vous dire {meant} ?'
problems.either:
  de: '{first} oder {second}'
  en: '{first} or {second}'
  fr: '{first} ou {second}'
found.mapping:
  de: eine Gruppe von Schlüsseln
  en: a mapping
  fr: un groupe de clés
found.list:
  de: eine Liste
  en: a list
  fr: une liste
key.needs_one_of:
  de: braucht {keys}
  en: needs one of {keys}
  fr: demande {keys}
key.given_together:
  de: ist zusammen mit {other} angegeben; behalten Sie nur eines
  en: is given together with {other}; keep one
  fr: est indiqué avec {other} ; gardez l’un des deux
key.needed_by:
  de: 'fehlt (nötig bei: {reason}); erwartet: {wanted}'
  en: is missing; {reason} needs {wanted}
  fr: 'manque (nécessaire pour {reason}) ; attendu : {wanted}'
key.no_meaning:
  de: hat hier keine Bedeutung ({reason}); entfernen Sie die Angabe
  en: has no meaning for {reason}; remove it
  fr: n’a pas de sens pour {reason} ; supprimez cette valeur
