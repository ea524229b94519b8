# What the app's form says of these keys.

key.priced_gearbox.price:
  de: Preis
  en: Price
  fr: Prix
help.priced_gearbox.price:
  de: Haben alle Getriebe und Motoren zur Wahl einen Preis in derselben Währung, ordnet die Auswahl nach dem Preis statt nach der Größe.
  en: If all gearboxes and motors to choose from have a price in one currency, selection orders them by price, not by size.
  fr: Si tous les réducteurs et moteurs candidats ont un prix dans la même devise, la sélection les classe par prix et non par taille.
key.servo_ratings.ratio:
  de: Übersetzung
  en: Ratio
  fr: Rapport de réduction
help.servo_ratings.ratio:
  de: Antriebsdrehzahl geteilt durch Abtriebsdrehzahl, etwa 10.
  en: Input speed over output speed, such as 10.
  fr: La vitesse d’entrée divisée par la vitesse de sortie, par exemple 10.
key.servo_ratings.nominal_torque:
  de: Nenndrehmoment
  en: Nominal torque
  fr: Couple nominal
help.servo_ratings.nominal_torque:
  de: Das im Dauerbetrieb zulässige Abtriebsmoment $T_2N$.
  en: The output torque $T_2N$ that is allowed in continuous duty.
  fr: Le couple de sortie $T_2N$ admissible en service continu.
key.servo_ratings.acceleration_torque:
  de: Beschleunigungsmoment
  en: Acceleration torque
  fr: Couple d’accélération
help.servo_ratings.acceleration_torque:
  de: Das größte im Zyklus zulässige Abtriebsmoment $T_2B$.
  en: The highest output torque $T_2B$ that is allowed in a cycle.
  fr: Le couple de sortie maximal $T_2B$ admissible dans un cycle.
key.servo_ratings.emergency_torque:
  de: Not-Aus-Moment
  en: Emergency stop torque
  fr: Couple d’arrêt d’urgence
help.servo_ratings.emergency_torque:
  de: Das bei einem Not-Aus zulässige Abtriebsmoment $T_2Not$.
  en: The output torque $T_2Not$ that is allowed in an emergency stop.
  fr: Le couple de sortie $T_2Not$ admissible lors d’un arrêt d’urgence.
key.servo_ratings.nominal_speed:
  de: Nenndrehzahl
  en: Nominal speed
  fr: Vitesse nominale
help.servo_ratings.nominal_speed:
  de: Die im Dauerbetrieb zulässige mittlere Drehzahl am Antrieb, also auf der Motorseite.
  en: The mean speed that is allowed in continuous duty at the input, on the motor’s side.
  fr: La vitesse moyenne admissible en service continu à l’entrée, côté moteur.
key.servo_ratings.max_speed:
  de: Höchste Antriebsdrehzahl
  en: Highest input speed
  fr: Vitesse d’entrée maximale
help.servo_ratings.max_speed:
  de: Die höchste zulässige Drehzahl auf der Motorseite.
  en: The highest allowed speed on the motor’s side.
  fr: La vitesse maximale admissible côté moteur.
key.servo_ratings.axial_force:
  de: Zulässige Axialkraft
  en: Allowed axial force
  fr: Effort axial admissible
help.servo_ratings.axial_force:
  de: Die größte zulässige Kraft längs der Abtriebswelle.
  en: The highest allowed force along the output shaft.
  fr: L’effort maximal admissible selon l’arbre de sortie.
key.servo_ratings.radial_force:
  de: Zulässige Radialkraft
  en: Allowed radial force
  fr: Effort radial admissible
help.servo_ratings.radial_force:
  de: Die größte zulässige Kraft quer zur Abtriebswelle.
  en: The highest allowed force across the output shaft.
  fr: L’effort maximal admissible perpendiculairement à l’arbre de sortie.
key.servo_ratings.tilting_moment:
  de: Zulässiges Kippmoment
  en: Allowed tilting moment
  fr: Couple de basculement
help.servo_ratings.tilting_moment:
  de: Das größte zulässige Kippmoment am Abtriebslager.
  en: The highest allowed tilting moment on the output bearing.
  fr: Le couple de basculement maximal admissible sur le palier de sortie.
key.servo_ratings.stiffness:
  de: Verdrehsteifigkeit
  en: Torsional stiffness
  fr: Rigidité en torsion
help.servo_ratings.stiffness:
  de: Die Steifigkeit am Abtrieb. Sie geht in die Positionsabweichung ein.
  en: The stiffness at the output. It counts towards the position error.
  fr: La rigidité en sortie. Elle entre dans l’erreur de position.
key.servo_ratings.backlash:
  de: Verdrehspiel
  en: Backlash
  fr: Jeu angulaire
help.servo_ratings.backlash:
  de: Das Spiel am Abtrieb, als Winkel. Es geht in die Positionsabweichung ein.
  en: The play at the output, as an angle. It counts towards the position error.
  fr: Le jeu en sortie, exprimé en angle. Il entre dans l’erreur de position.
key.servo_ratings.efficiency:
  de: Wirkungsgrad
  en: Efficiency
  fr: Rendement
help.servo_ratings.efficiency:
  de: Der Wirkungsgrad des Getriebes bei Volllast.
  fr: Le rendement du réducteur à pleine charge.
key.servo_ratings.no_load_torque:
  de: Leerlaufmoment
  en: No-load torque
  fr: Couple à vide
help.servo_ratings.no_load_torque:
  de: Das Moment, das das Getriebe ohne Last am Antrieb braucht.
  fr: Le couple que le réducteur demande à l’entrée, sans charge.
key.servo_ratings.inertia:
  de: Massenträgheitsmoment
  en: Moment of inertia
  fr: Moment d’inertie
help.servo_ratings.inertia:
  de: Die Trägheit des Getriebes, bezogen auf den Antrieb, also die Motorseite.
  en: The gearbox’s inertia, referred to the input, on the motor’s side.
  fr: L’inertie du réducteur, ramenée à l’entrée, côté moteur.
key.servo_ratings.hub:
  de: Klemmnabe
  en: Clamping hub
  fr: Moyeu de serrage
help.servo_ratings.hub:
  de: Der Bohrungsdurchmesser der Klemmnabe, die die Motorwelle aufnimmt.
  en: The bore of the clamping hub, which takes the motor’s shaft.
  fr: L’alésage du moyeu de serrage, qui reçoit l’arbre moteur.
key.servo_ratings.bearing:
  de: Abtriebslager
  en: Output bearing
  fr: Palier de sortie
help.servo_ratings.bearing:
  de: Eine alpha-Baugröße der Reihen SP+, TP oder LP, deren Lagerdaten gelten sollen, etwa SP+075, TP010 oder LP070. Sonst leer lassen und die vier Lagerdaten selbst angeben.
  en: An alpha size of the SP+, TP or LP series whose bearing data are to be used, such as SP+075, TP010 or LP070. Otherwise leave it empty and give the four bearing values yourself.
  fr: Une taille alpha des séries SP+, TP ou LP dont les données de palier s’appliquent, par exemple SP+075, TP010 ou LP070. Sinon, laisser vide et saisir les quatre données du palier.
key.servo_ratings.z_2:
  de: Lagerabstand
  en: Bearing distance
  fr: Distance du palier
help.servo_ratings.z_2:
  de: 'Das Maß $z_2$ des Herstellers, das für das Kippmoment zum Abstand der Radialkraft hinzukommt. Leer: das des genannten Abtriebslagers.'
  en: 'The maker’s distance $z_2$, which adds to the radial force’s offset for the tilting moment. Empty: that of the named output bearing.'
  fr: 'La cote $z_2$ du fabricant, qui s’ajoute à la distance de l’effort radial pour le couple de basculement. Vide : celle du palier de sortie indiqué.'
key.servo_ratings.k1_2:
  de: Lagerkonstante
  en: Bearing constant
  fr: Constante du palier
help.servo_ratings.k1_2:
  de: '$K_12$ aus der Lebensdauerformel des Herstellers, ein Moment. Leer: die des genannten Abtriebslagers.'
  en: '$K_12$ of the maker’s life formula, a torque. Empty: that of the named output bearing.'
  fr: '$K_12$ de la formule de durée de vie du fabricant, un couple. Vide : celle du palier de sortie indiqué.'
key.servo_ratings.p_2:
  de: Lebensdauerexponent
  en: Life exponent
  fr: Exposant de durée de vie
help.servo_ratings.p_2:
  de: '$p_2$ aus der Lebensdauerformel: 3 für Kugellager, 3,33 für Rollenlager. Leer: der des genannten Abtriebslagers.'
  en: '$p_2$ of the life formula: 3 for ball bearings, 3.33 for roller bearings. Empty: that of the named output bearing.'
  fr: '$p_2$ de la formule de durée de vie : 3 pour des billes, 3,33 pour des rouleaux. Vide : celui du palier de sortie indiqué.'
key.servo_ratings.f:
  de: Größtes Kraftverhältnis
  en: Largest force ratio
  fr: Rapport d’efforts maximal
help.servo_ratings.f:
  de: 'Das Verhältnis $f$ von Axial- zu Radialkraft, bis zu dem die Lebensdauerformel gilt. Leer: das des genannten Abtriebslagers.'
  en: 'The ratio $f$ of axial to radial force up to which the life formula holds. Empty: that of the named output bearing.'
  fr: 'Le rapport $f$ de l’effort axial à l’effort radial jusqu’auquel vaut la formule de durée de vie. Vide : celui du palier de sortie indiqué.'
