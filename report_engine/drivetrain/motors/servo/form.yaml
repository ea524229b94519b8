# What the app's form says of these keys.

key.servo_motor.series:
  de: Baureihe
  en: Series
  fr: Série
help.servo_motor.series:
  de: Die Baureihe dieses Motors. Auf eine Baureihe lässt sich die Auswahl beschränken.
  en: This motor’s series. Selection can be limited to one series.
  fr: La série de ce moteur. La sélection peut être limitée à une série.
key.servo_motor.standstill_torque:
  de: Stillstandsmoment
  en: Standstill torque
  fr: Couple à l’arrêt
help.servo_motor.standstill_torque:
  de: 'Das Dauermoment im Stillstand. Leer: das Nennmoment.'
  en: 'The continuous torque at rest. Empty: the rated torque.'
  fr: 'Le couple continu à l’arrêt. Vide : le couple nominal.'
key.servo_motor.rated_torque:
  de: Nennmoment
  en: Rated torque
  fr: Couple nominal
help.servo_motor.rated_torque:
  de: Das Dauermoment bei Nenndrehzahl.
  fr: Le couple continu à la vitesse nominale.
key.servo_motor.rated_speed:
  de: Nenndrehzahl
  en: Rated speed
  fr: Vitesse nominale
help.servo_motor.rated_speed:
  de: Die Drehzahl, für die das Nennmoment gilt. Darüber lässt sich der Motor nur mit seinen Kennlinien prüfen.
  en: The speed that the rated torque is for. Above it the motor can be checked only with its curves.
  fr: La vitesse pour laquelle vaut le couple nominal. Au-delà, le moteur ne peut être vérifié qu’avec ses courbes.
key.servo_motor.peak_torque:
  de: Spitzenmoment
  en: Peak torque
  fr: Couple crête
help.servo_motor.peak_torque:
  de: Das größte Moment, das der Motor kurzzeitig abgibt.
  en: The highest torque that the motor gives for a short time.
  fr: Le couple maximal que le moteur fournit brièvement.
key.servo_motor.corner_speed:
  de: Eckdrehzahl
  en: Corner speed
  fr: Vitesse de coude
help.servo_motor.corner_speed:
  de: 'Die Drehzahl, bis zu der der Motor sein Spitzenmoment abgibt; von dort fällt die Grenze geradlinig zum Nennpunkt. Leer: 0, auf der sicheren Seite.'
  en: 'The speed up to which the motor gives its peak torque; from there the limit falls in a line to the rated point. Empty: 0, which is on the safe side.'
  fr: 'La vitesse jusqu’à laquelle le moteur fournit son couple crête ; la limite descend ensuite en ligne droite jusqu’au point nominal. Vide : 0, du côté de la sécurité.'
key.servo_motor.corner_basis:
  de: Herkunft der Eckdrehzahl
  en: Basis of the corner speed
  fr: Origine du coude
help.servo_motor.corner_basis:
  de: Ob die Eckdrehzahl vom Hersteller stammt. Eine Schätzung wird auf der ersten Seite vermerkt.
  en: Whether the corner speed is the maker’s. Page one says so if it is an estimate.
  fr: Indique si la vitesse de coude vient du fabricant. Une estimation est signalée en première page.
key.servo_motor.max_speed:
  de: Höchstdrehzahl
  en: Highest speed
  fr: Vitesse maximale
help.servo_motor.max_speed:
  de: Die höchste zulässige Drehzahl des Motors.
  en: The motor’s highest allowed speed.
  fr: La vitesse maximale admissible du moteur.
key.servo_motor.inertia:
  de: Rotorträgheit
  en: Rotor inertia
  fr: Inertie du rotor
help.servo_motor.inertia:
  de: Das Massenträgheitsmoment des Motors ohne Bremse.
  en: The motor’s moment of inertia without a brake.
  fr: Le moment d’inertie du moteur sans frein.
key.servo_motor.inertia_with_brake:
  de: Trägheit mit Bremse
  en: Inertia with brake
  fr: Inertie avec frein
help.servo_motor.inertia_with_brake:
  de: 'Rotor und Bremse zusammen; gilt, wenn die Haltebremse im Motor sitzt. Leer: die Rotorträgheit, mit einem Hinweis im Bericht.'
  en: 'Rotor and brake together; it counts if the holding brake is in the motor. Empty: the rotor inertia, and the report says so.'
  fr: 'Rotor et frein ensemble ; elle compte si le frein de maintien est au moteur. Vide : l’inertie du rotor, ce que le rapport signale.'
key.servo_motor.brake_torque:
  de: Haltemoment der Bremse
  en: Brake holding torque
  fr: Couple du frein
help.servo_motor.brake_torque:
  de: Das Haltemoment der Motorbremse laut Datenblatt. Ohne es lassen sich Bremse und Not-Halt nicht prüfen.
  en: The holding torque of the motor’s brake, from the data sheet. Without it the brake and the emergency stop cannot be checked.
  fr: Le couple de maintien du frein du moteur, d’après sa fiche. Sans lui, le frein et l’arrêt d’urgence ne peuvent pas être vérifiés.
key.servo_motor.brake_dynamic_torque:
  de: Dynamisches Bremsmoment
  en: Dynamic braking torque
  fr: Couple de freinage dynamique
help.servo_motor.brake_dynamic_torque:
  de: 'Das Moment der rutschenden Bremse. Es muss eine sinkende Last anhalten. Leer: 45 % des Haltemoments, geschätzt.'
  en: 'The torque of the slipping brake. It has to stop a load on its way down. Empty: 45 % of the holding torque, as
    an estimate.'
  fr: 'Le couple du frein qui glisse. Il doit arrêter une charge en descente. Vide : 45 % du couple de maintien, par estimation.'
key.servo_motor.brake_energy:
  de: Zulässige Reibarbeit
  en: Allowed braking energy
  fr: Énergie de freinage admissible
help.servo_motor.brake_energy:
  de: 'Die Energie, die die Bremse bei einem Not-Halt aufnehmen darf. Leer: nicht geprüft.'
  en: 'The energy that the brake may take in one emergency stop. Empty: not checked.'
  fr: 'L’énergie que le frein peut absorber lors d’un arrêt d’urgence. Vide : non vérifiée.'
key.servo_motor.brake_delay:
  de: Schließzeit der Bremse
  en: Closing time of the brake
  fr: Temps de fermeture du frein
help.servo_motor.brake_delay:
  de: 'So lange fällt die Last, bevor die Bremse greift. Leer: 0,1 s.'
  en: 'The load falls for so long before the brake grips. Empty: 0.1 s.'
  fr: 'La charge tombe pendant ce temps avant que le frein agisse. Vide : 0,1 s.'
key.servo_motor.standstill_current:
  de: Stillstandsstrom
  en: Standstill current
  fr: Courant à l’arrêt
help.servo_motor.standstill_current:
  de: Der Effektivstrom beim Stillstandsmoment.
  fr: Le courant efficace au couple à l’arrêt.
key.servo_motor.rated_current:
  de: Nennstrom
  en: Rated current
  fr: Courant nominal
help.servo_motor.rated_current:
  de: Der Effektivstrom im Nennpunkt.
  fr: Le courant efficace au point nominal.
key.servo_motor.peak_current:
  de: Spitzenstrom
  en: Peak current
  fr: Courant de pointe
help.servo_motor.peak_current:
  de: Der Effektivstrom beim Spitzenmoment.
  fr: Le courant efficace au couple de pointe.
key.servo_motor.shaft:
  de: Wellendurchmesser
  en: Shaft diameter
  fr: Diamètre de l’arbre
help.servo_motor.shaft:
  de: 'Der Durchmesser der Motorwelle. Leer: Ob sie in die Klemmnabe des Getriebes passt, wird nicht geprüft.'
  en: 'The diameter of the motor’s shaft. Empty: whether it fits the gearbox’s clamping hub is not checked.'
  fr: 'Le diamètre de l’arbre moteur. Vide : son montage dans le moyeu de serrage du réducteur n’est pas vérifié.'
key.servo_motor.thermal_time_constant:
  de: Thermische Zeitkonstante
  en: Thermal time constant
  fr: Constante thermique
help.servo_motor.thermal_time_constant:
  de: 'Die thermische Zeitkonstante des Motors laut Datenblatt. Leer: Bei Zyklen über 60 s wird die Erwärmung mit dem größten Moment statt mit dem Effektivmoment gerechnet.'
  en: 'The motor’s thermal time constant, from the data sheet. Empty: in cycles of over 60 s, heating is calculated with the highest torque, not the RMS torque.'
  fr: 'La constante de temps thermique du moteur, d’après sa fiche. Vide : pour un cycle de plus de 60 s, l’échauffement est calculé avec le couple maximal et non le couple efficace.'
key.servo_motor.price:
  de: Preis
  en: Price
  fr: Prix
help.servo_motor.price:
  de: Haben alle Getriebe und Motoren zur Wahl einen Preis in derselben Währung, ordnet die Auswahl nach dem Preis statt nach der Größe.
  en: If all gearboxes and motors to choose from have a price in one currency, selection orders them by price, not by size.
  fr: Si tous les réducteurs et moteurs candidats ont un prix dans la même devise, la sélection les classe par prix et non par taille.
key.servo_motor.peak_curve:
  de: Kennlinie Spitzenmoment
  en: Peak torque curve
  fr: Courbe du couple crête
help.servo_motor.peak_curve:
  de: 'Mindestens zwei Punkte der Herstellerkennlinie, mit steigender Drehzahl; jenseits des letzten bleibt der Nachweis offen. Leer: eine Gerade vom Spitzenmoment bei der Eckdrehzahl zum Nennpunkt.'
  en: 'At least two points of the maker’s curve, with rising speeds; beyond the last the check is incomplete. Empty: a straight line from the peak torque at the corner speed to the rated point.'
  fr: 'Au moins deux points de la courbe du fabricant, à vitesse croissante ; au-delà du dernier, la vérification reste incomplète. Vide : une droite du couple crête à la vitesse de coude jusqu’au point nominal.'
key.servo_motor.continuous_curve:
  de: Kennlinie Dauermoment
  en: Continuous torque curve
  fr: Courbe du couple continu
help.servo_motor.continuous_curve:
  de: 'Mindestens zwei Punkte der S1-Kennlinie des Herstellers, mit steigender Drehzahl; jenseits des letzten bleibt der Nachweis offen. Leer: eine Gerade vom Stillstandsmoment zum Nennpunkt.'
  en: 'At least two points of the maker’s S1 curve, with rising speeds; beyond the last the check is incomplete. Empty: a straight line from the standstill torque to the rated point.'
  fr: 'Au moins deux points de la courbe S1 du fabricant, à vitesse croissante ; au-delà du dernier, la vérification reste incomplète. Vide : une droite du couple à l’arrêt jusqu’au point nominal.'
key.curve_point.speed:
  de: Drehzahl
  en: Speed
  fr: Vitesse
help.curve_point.speed:
  de: Die Motordrehzahl dieses Punkts, höher als die des vorigen.
  en: The motor’s speed at this point, higher than at the one before.
  fr: La vitesse du moteur en ce point, supérieure à celle du précédent.
key.curve_point.torque:
  de: Moment
  en: Torque
  fr: Couple
help.curve_point.torque:
  de: Das Motormoment bei dieser Drehzahl.
  fr: Le couple du moteur à cette vitesse.
