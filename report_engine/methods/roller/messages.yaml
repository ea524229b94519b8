# What is said of a problem in a barrel cam's segments.

segment.is_a_move:
  de: eine Bewegung
  en: a move
  fr: un mouvement
segment.has_a_law:
  de: ein Abschnitt mit Bewegungsgesetz
  en: a segment with a law
  fr: un tronçon qui a une loi de mouvement
segment.no_full_turn:
  de: die Winkel ergeben {total:g}° statt 360°
  en: the angles add up to {total:g}°; wanted 360°
  fr: la somme des angles fait {total:g}° au lieu de 360°
segment.no_stroke:
  de: kein Abschnitt hat einen Hub; nötig sind mindestens ein Hub und ein Rückhub
  en: none has a stroke; wanted at least one move out and one back
  fr: aucun tronçon n’a de course ; il faut au moins un aller et un retour
segment.no_return:
  de: die Hübe ergeben {total:g} mm statt 0; der Rückhub hat ein Minuszeichen
  en: the strokes add up to {total:g} mm; wanted 0, with a minus sign on the way back
  fr: la somme des courses fait {total:g} mm au lieu de 0 ; le retour prend un signe moins
segment.two_faults:
  de: '{first}, und {second}'
  en: '{first}, and {second}'
  fr: '{first}, et {second}'
