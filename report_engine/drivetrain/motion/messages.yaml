# Problems in a move, and in an indexer's timing.

move.not_rotary:
  de: 'gefunden: {found}; eine Drehachse braucht {wanted}'
  en: found {found}; a rotary axis needs {wanted}
  fr: 'trouvé : {found} ; un axe rotatif demande {wanted}'
move.not_linear:
  de: 'gefunden: {found}; eine Linearachse braucht {wanted}'
  en: found {found}; a linear axis needs {wanted}
  fr: 'trouvé : {found} ; un axe linéaire demande {wanted}'
move.a_speed:
  de: eine Geschwindigkeit wie {example}
  en: a speed such as {example}
  fr: une vitesse telle que {example}
move.an_acceleration:
  de: eine Beschleunigung wie {example}
  en: one such as {example}
  fr: une accélération telle que {example}
move.a_torque:
  de: ein Drehmoment
  en: a torque
  fr: un couple
move.a_force:
  de: eine Kraft
  en: a force
  fr: une force
move.is_zero:
  de: 'gefunden: 0; erwartet: eine Bewegung. Geben Sie eine Wartezeit als `pause` der Bewegung davor an'
  en: found 0; wanted a move. Give a wait as the `pause` of the move before
  fr: 'trouvé : 0 ; attendu : un déplacement. Indiquez une attente comme `pause` du déplacement précédent'
move.hold_without_pause:
  de: fehlt; `hold` wirkt in der Pause nach der Bewegung
  en: is missing; `hold` acts in the pause after the move
  fr: manque ; `hold` agit pendant la pause qui suit le déplacement
move.rotary:
  de: Drehbewegung
  en: a rotary move
  fr: un déplacement rotatif
move.linear:
  de: Linearbewegung
  en: a linear move
  fr: un déplacement linéaire
move.by_speed:
  de: Bewegung mit `speed`
  en: a move by `speed`
  fr: un déplacement défini par `speed`
move.by_time:
  de: Bewegung mit `time`
  en: a move by `time`
  fr: un déplacement défini par `time`
move.by_law:
  de: Bewegung mit `law`
  en: a `law`
  fr: un déplacement défini par `law`
move.ramps_too_long:
  de: 'gefunden: {found}, aber schon die beiden Rampen dauern {ramps:g} s'
  en: found {found}, but the two ramps alone take {ramps:g} s
  fr: 'trouvé : {found}, mais les deux rampes durent déjà {ramps:g} s'
timing.needs_two:
  de: braucht mindestens zwei von `index_angle`, `index_time`, `dwell_time` und `index_rate`
  en: needs at least two of `index_angle`, `index_time`, `dwell_time` and `index_rate`
  fr: demande au moins deux valeurs parmi `index_angle`, `index_time`, `dwell_time` et `index_rate`
timing.no_index_time:
  de: ergibt mit diesem Winkel keine Schaltzeit; ergänzen Sie `index_time` oder `index_rate`
  en: gives no index time with this angle; add `index_time` or `index_rate`
  fr: ne donne pas de temps d’indexage avec cet angle ; ajoutez `index_time` ou `index_rate`
timing.no_time_to_index:
  de: lässt keine Zeit zum Schalten, denn ein Takt dauert bei dieser Taktzahl {cycle:.4g} s
  en: leaves no time to index, as a cycle at this rate takes {cycle:.4g} s
  fr: ne laisse pas de temps pour indexer, car un cycle dure {cycle:.4g} s à cette cadence
timing.other_rate:
  de: ist {rate:.4g} 1/min, aber eine Schaltung von {time:.4g} s und die Rast ergeben {by_times:.4g} 1/min; lassen Sie die Taktzahl oder die Rastzeit weg
  en: is {rate:.4g} 1/min, but an index of {time:.4g} s and the dwell give {by_times:.4g} 1/min; leave out the rate or the dwell
  fr: vaut {rate:.4g} 1/min, mais un indexage de {time:.4g} s et l’arrêt donnent {by_times:.4g} 1/min ; supprimez la cadence ou le temps d’arrêt
timing.index_too_long:
  de: ist länger als ein Takt, der bei dieser Taktzahl {cycle:.4g} s dauert
  en: is longer than a cycle at this rate, which takes {cycle:.4g} s
  fr: dépasse un cycle, qui dure {cycle:.4g} s à cette cadence
timing.too_fast:
  de: verlangt {rate:.4g} 1/min, aber Schaltwinkel und Schaltzeit erlauben höchstens {most:.4g} 1/min
  en: asks for {rate:.4g} 1/min, but this index angle and time allow at most {most:.4g} 1/min
  fr: demande {rate:.4g} 1/min, mais cet angle et ce temps d’indexage permettent au plus {most:.4g} 1/min
running.no_speed:
  de: 'gefunden: 0; erwartet: eine Geschwindigkeit'
  en: found 0; wanted a speed
  fr: 'trouvé : 0 ; attendu : une vitesse'
running.duty_missing:
  de: fehlt; bei mehr als {most} Starts je Stunde zählt, wie lange der Motor dazwischen steht
  en: is missing; above {most} starts an hour it matters how long the motor rests between them
  fr: manque ; au-delà de {most} démarrages par heure, la durée des arrêts compte
running.ramps_too_long:
  de: 'gefunden: {found}, aber zwei Rampen passen nicht in einen Lauf von {time:.4g} s'
  en: found {found}, but two ramps do not fit into a run of {time:.4g} s
  fr: 'trouvé : {found}, mais deux rampes ne tiennent pas dans une marche de {time:.4g} s'
