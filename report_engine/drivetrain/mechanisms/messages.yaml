# Problems in a mechanism, and between it and its moves.

mechanism.of_type:
  de: Typ „{type}“
  en: the type '{type}'
  fr: le type « {type} »
mechanism.no_bodies:
  de: ist leer; {reason} braucht die Körper, die sich drehen
  en: is empty; {reason} needs the bodies that turn
  fr: est vide ; {reason} demande les corps qui tournent
mechanism.body_with_ratio:
  de: hat hier keine Bedeutung; geben Sie eine weitere Übersetzung als `stage` an
  en: has no meaning here; give a further reduction as the `stage`
  fr: n’a pas de sens ici ; indiquez une réduction supplémentaire comme `stage`
move.other_way:
  de: hat beim Typ „{type}“ keine Bedeutung; geben Sie {wanted} an
  en: has no meaning for the type '{type}'; give its {wanted}
  fr: n’a pas de sens pour le type « {type} » ; indiquez {wanted}
moves.only_downhill:
  de: ergeben zusammen {net:g} m in Richtung des Gewichts; geben Sie auch den Rückweg an, der schwerer ist
  en: add up to {net:g} m, the way that the weight pulls; list the way back too, which is harder
  fr: totalisent {net:g} m dans le sens du poids ; ajoutez le retour, qui est plus exigeant
moves.no_whole_turns:
  de: ergeben zusammen {net:g} deg; mit einer Unwucht müssen es 0 oder ganze Umdrehungen sein, geben Sie also den Rückweg an
  en: add up to {net:g} deg; with an unbalance wanted 0 or whole turns, so list the way back
  fr: totalisent {net:g} deg ; avec un balourd, il faut 0 ou des tours entiers, ajoutez donc le retour
moves.too_many_turns:
  de: drehen eine Unwucht öfter als die zulässigen {most:,} Mal je Zyklus
  en: turn an unbalance more often than the limit of {most:,} times a cycle
  fr: font tourner un balourd plus que la limite de {most:,} fois par cycle
belt.pretension_missing:
  de: fehlt; eine Riemenscheibe auf dem Getriebe belastet dessen Lager mit der doppelten Vorspannung eines Trums
  en: is missing; a pulley on the gearbox loads its bearing with twice the pretension of one span
  fr: manque ; une poulie sur le réducteur charge son palier de deux fois la tension de pose d’un brin
rotary.payload_radius_missing:
  de: fehlt; eine Nutzlast braucht den Radius, auf dem sie sich bewegt
  en: is missing; a payload needs the radius that it moves on
  fr: manque ; une charge utile demande le rayon sur lequel elle se déplace
rotary.start_angle_missing:
  de: fehlt; außermittige Massen auf einer waagrechten Welle brauchen diese Angabe. Bei 0 deg stehen sie waagrecht
  en: is missing; off-centre masses on a horizontal shaft need it. At 0 deg they stand level
  fr: manque ; des masses excentrées sur un arbre horizontal en ont besoin. À 0 deg, elles sont à l’horizontale
mechanism.force_not_derived:
  de: fehlt; für diesen Typ wird keine Kraft abgeleitet, geben Sie also die Kraft auf der Abtriebswelle an
  en: is missing; no force is derived for this type, so give the force on the output shaft
  fr: manque ; aucune force n’est déduite pour ce type, indiquez donc la force sur l’arbre de sortie
hoist.counterweight_with_reeving:
  de: ist nur ohne `reeving` möglich; lassen Sie das Gegengewicht weg
  en: is possible only without `reeving`; leave the counterweight out
  fr: n’est possible que sans `reeving` ; supprimez le contrepoids
