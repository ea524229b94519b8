# What the app's form says of these keys.

key.move.distance:
  de: Verfahrweg
  en: Distance
  fr: Course
help.move.distance:
  de: 'Der Weg einer Linearachse, mit Vorzeichen: positiv aufwärts oder vorwärts, negativ zurück.'
  en: 'The distance of a linear axis, with its sign: positive uphill or forwards, negative back.'
  fr: 'La course d’un axe linéaire, avec son signe : positive vers le haut ou l’avant, négative au retour.'
key.move.angle:
  de: Drehwinkel
  en: Angle of the move
  fr: Angle de rotation
help.move.angle:
  de: 'Der Winkel einer Drehachse, mit Vorzeichen: negativ zurück. Auf waagerechter Welle hebt ein positiver Winkel Massen, die bei 0° stehen.'
  en: 'The angle of a rotary axis, with its sign: negative back. On a horizontal shaft, a positive angle lifts masses that stand at 0°.'
  fr: 'L’angle d’un axe rotatif, avec son signe : négatif au retour. Sur un arbre horizontal, un angle positif soulève les masses placées à 0°.'
key.move.time:
  de: Fahrzeit
  en: Time of the move
  fr: Durée de la course
help.move.time:
  de: Die Dauer der ganzen Bewegung mit beiden Rampen, ohne die Pause. Entweder sie oder die Sollgeschwindigkeit angeben.
  en: The time for the whole move with both ramps, without its pause. Give either this or the set speed.
  fr: La durée de tout le déplacement, rampes comprises, sans la pause. Indiquer soit celle-ci, soit la vitesse de consigne.
key.move.accelerate:
  de: Beschleunigungszeit
  en: Time to accelerate
  fr: Temps d’accélération
help.move.accelerate:
  de: 'Nur mit einer Fahrzeit und ohne Bewegungsgesetz. Leer: ein Drittel der Fahrzeit.'
  en: 'Only with a time of the move, and without a motion law. Empty: a third of that time.'
  fr: 'Seulement avec une durée de la course et sans loi de mouvement. Vide : un tiers de cette durée.'
key.move.decelerate:
  de: Bremszeit
  en: Time to decelerate
  fr: Temps de freinage
help.move.decelerate:
  de: 'Nur mit einer Fahrzeit und ohne Bewegungsgesetz. Leer: wie die Beschleunigungszeit.'
  en: 'Only with a time of the move, and without a motion law. Empty: the same as the time to accelerate.'
  fr: 'Seulement avec une durée de la course et sans loi de mouvement. Vide : égal au temps d’accélération.'
key.move.law:
  de: Bewegungsgesetz
  en: Motion law
  fr: Loi de mouvement
help.move.law:
  de: 'Nur mit einer Fahrzeit, statt der Rampenzeiten. Leer: ein Trapezprofil mit gleichmäßigen Rampen.'
  en: 'Only with a time of the move, in place of the ramp times. Empty: a trapezoid profile with even ramps.'
  fr: 'Seulement avec une durée de la course, à la place des temps de rampe. Vide : un profil trapézoïdal à rampes linéaires.'
key.move.speed:
  de: Sollgeschwindigkeit
  en: Set speed
  fr: Vitesse de consigne
help.move.speed:
  de: Statt der Fahrzeit, zusammen mit der Beschleunigung; ohne Vorzeichen, bei einer Drehachse deren Drehzahl. Auf zu kurzem Weg wird sie nicht erreicht.
  en: In place of the time, together with the acceleration; without a sign, and for a rotary axis its speed of rotation. Too short a move does not reach it.
  fr: À la place de la durée, avec l’accélération ; sans signe, et pour un axe rotatif sa vitesse de rotation. Une course trop courte ne l’atteint pas.
key.move.acceleration:
  de: Beschleunigung
  en: Acceleration
  fr: Accélération
help.move.acceleration:
  de: 'Nur mit einer Sollgeschwindigkeit, und dann nötig: etwa in m/s², bei einer Drehachse in rad/s², deg/s² oder rpm/s.'
  en: 'Only with a set speed, and then required: such as in m/s², or for a rotary axis in rad/s², deg/s² or rpm/s.'
  fr: 'Seulement avec une vitesse de consigne, et alors requise : par exemple en m/s², ou pour un axe rotatif en rad/s², deg/s² ou rpm/s.'
key.move.deceleration:
  de: Verzögerung
  en: Deceleration
  fr: Décélération
help.move.deceleration:
  de: 'Nur mit einer Sollgeschwindigkeit, ohne Vorzeichen. Leer: wie die Beschleunigung.'
  en: 'Only with a set speed, and without a sign. Empty: the same as the acceleration.'
  fr: 'Seulement avec une vitesse de consigne, sans signe. Vide : égale à l’accélération.'
key.move.force:
  de: Prozesskraft
  en: Process force
  fr: Effort de travail
help.move.force:
  de: 'Bei einer Linearachse: eine Kraft gegen die Fahrtrichtung während der ganzen Bewegung, ohne Vorzeichen. Leer: 0.'
  en: 'On a linear axis: a force against the travel throughout the move, without a sign. Empty: 0.'
  fr: 'Sur un axe linéaire : un effort opposé au sens de marche pendant tout le déplacement, sans signe. Vide : 0.'
key.move.torque:
  de: Prozessmoment
  en: Process torque
  fr: Couple de travail
help.move.torque:
  de: 'Bei einer Drehachse: ein Moment gegen die Drehrichtung während der ganzen Bewegung, ohne Vorzeichen. Leer: 0.'
  en: 'On a rotary axis: a torque against the turning throughout the move, without a sign. Empty: 0.'
  fr: 'Sur un axe rotatif : un couple opposé à la rotation pendant tout le déplacement, sans signe. Vide : 0.'
key.move.payload:
  de: Nutzlast
  en: Payload
  fr: Charge utile
help.move.payload:
  de: 'Eine Masse, die nur während dieser Bewegung und ihrer Pause getragen wird. Leer: keine.'
  en: 'A mass that is carried only through this move and its pause. Empty: none.'
  fr: 'Une masse portée seulement pendant ce déplacement et sa pause. Vide : aucune.'
key.move.pause:
  de: Pausenzeit
  en: Pause
  fr: Temps de pause
help.move.pause:
  de: 'Der Stillstand nach dieser Bewegung. Leer: keine Pause.'
  en: 'The time at rest after this move. Empty: no pause.'
  fr: 'L’arrêt après ce déplacement. Vide : pas de pause.'
key.move.hold:
  de: Prozesslast in der Pause
  en: Process load in the pause
  fr: Charge de travail en pause
help.move.hold:
  de: 'Eine Kraft, bei einer Drehachse ein Moment, wogegen der Motor in der Pause hält; ohne Vorzeichen und ohne das Gewicht, das hinzugerechnet wird. Leer: 0.'
  en: 'A force, or for a rotary axis a torque, that the motor holds against in the pause; without a sign, and without the weight, which is added. Empty: 0.'
  fr: 'Un effort, ou un couple pour un axe rotatif, auquel le moteur résiste pendant la pause ; sans signe et sans le poids, qui s’y ajoute. Vide : 0.'
