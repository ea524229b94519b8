# Problems in a maker's curve.

curve.too_short:
  de: 'hat weniger als zwei Punkte; erwartet: eine Liste von Drehzahlen, jede mit ihrem Drehmoment'
  en: has fewer than two points; wanted a list of speeds, each with its torque
  fr: 'a moins de deux points ; attendu : une liste de vitesses, chacune avec son couple'
curve.speeds_fall:
  de: 'gefunden: {found}; erwartet: steigende Drehzahlen'
  en: found {found}; wanted speeds that rise
  fr: 'trouvé : {found} ; attendu : des vitesses croissantes'
curve.no_torque:
  de: 'gefunden: 0; erwartet: das Drehmoment des Motors bei dieser Drehzahl'
  en: found 0; wanted the torque that the motor gives at that speed
  fr: 'trouvé : 0 ; attendu : le couple que le moteur fournit à cette vitesse'
