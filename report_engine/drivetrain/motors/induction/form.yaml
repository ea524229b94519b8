# What the app's form says of these keys.

key.induction_motor.rated_power:
  de: Nennleistung
  en: Rated power
  fr: Puissance nominale
help.induction_motor.rated_power:
  de: Die Wellenleistung im Dauerbetrieb S1 bei 50 Hz. Mit der Nenndrehzahl ergibt sie das Nennmoment.
  en: The power at the shaft in continuous duty S1 at 50 Hz. With the rated speed it gives the rated torque.
  fr: La puissance à l’arbre en service continu S1 à 50 Hz. Avec la vitesse nominale, elle donne le couple nominal.
key.induction_motor.rated_speed:
  de: Nenndrehzahl
  en: Rated speed
  fr: Vitesse nominale
help.induction_motor.rated_speed:
  de: Die Drehzahl bei Nennlast und 50 Hz, etwa 1450 1/min; nicht die Synchrondrehzahl.
  en: The speed at rated load and 50 Hz, such as 1450 1/min; not the synchronous speed.
  fr: La vitesse à charge nominale et à 50 Hz, par exemple 1450 tr/min ; pas la vitesse de synchronisme.
key.induction_motor.inertia:
  de: Rotorträgheit
  en: Rotor inertia
  fr: Inertie du rotor
help.induction_motor.inertia:
  de: Das Massenträgheitsmoment $J$ des Motors ohne Bremse; ein Viertel des Schwungmoments GD².
  en: The motor’s moment of inertia $J$ without a brake; a quarter of GD².
  fr: Le moment d’inertie $J$ du moteur sans frein ; le quart du PD².
key.induction_motor.starting_torque_ratio:
  de: Anlaufmoment, relativ
  en: Starting torque ratio
  fr: Couple de démarrage relatif
help.induction_motor.starting_torque_ratio:
  de: Das Anlaufmoment geteilt durch das Nennmoment, im Katalog MA/MN.
  en: The locked-rotor torque over the rated torque, which catalogues call TL/TN or MA/MN.
  fr: Le couple de démarrage divisé par le couple nominal, Cd/Cn dans les catalogues.
key.induction_motor.breakdown_torque_ratio:
  de: Kippmoment, relativ
  en: Breakdown torque ratio
  fr: Couple maximal relatif
help.induction_motor.breakdown_torque_ratio:
  de: Das Kippmoment geteilt durch das Nennmoment, im Katalog MK/MN.
  en: The breakdown torque over the rated torque, which catalogues call Tb/TN or MK/MN.
  fr: Le couple maximal divisé par le couple nominal, Cm/Cn dans les catalogues.
key.induction_motor.pull_up_torque_ratio:
  de: Sattelmoment, relativ
  en: Pull-up torque ratio
  fr: Couple minimal relatif
help.induction_motor.pull_up_torque_ratio:
  de: 'Das kleinste Moment im Hochlauf geteilt durch das Nennmoment. Leer: 70 % des Anlaufmoments, geschätzt.'
  en: 'The lowest torque in the run-up over the rated torque. Empty: 70 % of the starting torque, as an estimate.'
  fr: 'Le plus faible couple du démarrage divisé par le couple nominal. Vide : 70 % du couple de démarrage, par estimation.'
key.induction_motor.starting_current_ratio:
  de: Anlaufstrom, relativ
  en: Starting current ratio
  fr: Courant de démarrage relatif
help.induction_motor.starting_current_ratio:
  de: Der Anlaufstrom geteilt durch den Nennstrom, im Katalog IA/IN. Ohne Leerschalthäufigkeit wird daraus die Anlaufwärme am Netz geschätzt.
  en: The starting current over the rated current, Is/IN in catalogues. Without the no-load starts, the heat of a mains start is estimated from it.
  fr: Le courant de démarrage divisé par le courant nominal, Id/In dans les catalogues. Sans les démarrages à vide, il sert à estimer la chaleur d’un démarrage direct.
key.induction_motor.no_load_starts:
  de: Leerschalthäufigkeit
  en: No-load starts
  fr: Démarrages à vide
help.induction_motor.no_load_starts:
  de: 'Die zulässigen Anläufe je Stunde $Z_0$ ohne Last, bei 50 % Einschaltdauer. Leer: Die Anlaufwärme wird vorsichtig geschätzt.'
  en: 'The allowed starts an hour $Z_0$ without load, at 50 % duty. Empty: the heat of a start is estimated cautiously.'
  fr: 'Les démarrages admissibles par heure $Z_0$ à vide, pour un facteur de marche de 50 %. Vide : la chaleur d’un démarrage est estimée avec prudence.'
key.induction_motor.frame:
  de: Baugröße
  en: Frame size
  fr: Hauteur d’axe
help.induction_motor.frame:
  de: 'Die IEC-Baugröße, etwa 90 oder 90L. Leer: Ob der Motor ans Getriebe passt, wird nicht geprüft.'
  en: 'The IEC frame, such as 90 or 90L. Empty: whether the motor fits the gear unit is not checked.'
  fr: 'La taille CEI, par exemple 90 ou 90L. Vide : le montage du moteur sur le réducteur n’est pas vérifié.'
key.induction_motor.inertia_with_brake:
  de: Trägheit mit Bremse
  en: Inertia with brake
  fr: Inertie avec frein
help.induction_motor.inertia_with_brake:
  de: 'Rotor und Bremse zusammen; gilt für einen Bremsmotor. Leer: die Rotorträgheit.'
  en: 'Rotor and brake together; it counts for a brake motor. Empty: the rotor inertia.'
  fr: 'Rotor et frein ensemble ; elle compte pour un moteur-frein. Vide : l’inertie du rotor.'
key.induction_motor.brake_torque:
  de: Bremsmoment
  en: Brake torque
  fr: Couple de freinage
help.induction_motor.brake_torque:
  de: Das Moment der Motorbremse laut Katalog. Ein Bremsmoment im Fall geht vor. Fehlen beide, nennt der Bericht das zu bestellende.
  en: The torque of the motor’s brake, from the catalogue. A brake torque in the case overrides it. Without either, the report gives the one to order.
  fr: Le couple du frein du moteur, d’après le catalogue. Un couple donné dans le cas l’emporte. Sans l’un ni l’autre, le rapport indique celui à commander.
key.induction_motor.brake_energy:
  de: Zulässige Schaltarbeit
  en: Allowed braking energy
  fr: Énergie de freinage admissible
help.induction_motor.brake_energy:
  de: 'Die Energie, die die Bremse je Bremsung aufnehmen darf, bei der Schalthäufigkeit dieses Antriebs. Leer: nicht geprüft.'
  en: 'The energy that the brake may take in one stop, at this drive’s stops an hour. Empty: not checked.'
  fr: 'L’énergie que le frein peut absorber par arrêt, à la cadence de cet entraînement. Vide : non vérifiée.'
key.induction_motor.brake_delay:
  de: Einfallzeit der Bremse
  en: Closing time of the brake
  fr: Temps de fermeture du frein
help.induction_motor.brake_delay:
  de: 'Die Zeit vom Abschalten, bis die Bremse greift. Sie hängt von der Beschaltung ab. Leer: 0,1 s.'
  en: 'The time from switching off until the brake grips. It depends on the wiring. Empty: 0.1 s.'
  fr: 'Le temps entre la coupure et l’action du frein. Il dépend du câblage. Vide : 0,1 s.'
key.induction_motor.rated_current:
  de: Nennstrom
  en: Rated current
  fr: Courant nominal
help.induction_motor.rated_current:
  de: Der Strom bei Nennlast an 400 V.
  en: The current at rated load on 400 V.
  fr: Le courant à charge nominale sous 400 V.
key.induction_motor.power_factor:
  de: Leistungsfaktor
  en: Power factor
  fr: Facteur de puissance
help.induction_motor.power_factor:
  de: Der cos φ bei Nennlast.
  en: The cos φ at rated load.
  fr: Le cos φ à charge nominale.
