# The method worm-gearbox, and a cam's reducer.

method.worm-gearbox:
  de: Schneckengetriebe nach Marbaise
  en: Worm gear by Marbaise’s method
  fr: Réducteur à vis sans fin selon Marbaise
part.worm-gearbox:
  de: Schneckengetriebe
  en: Worm gear
  fr: Réducteur à vis sans fin
source.marbaise:
  de: 'Marbaise: Auswahl der Getriebe (Schneckengetriebe MA).'
  en: 'Marbaise: Auswahl der Getriebe (MA worm gears).'
  fr: 'Marbaise : Auswahl der Getriebe (réducteurs à vis sans fin MA).'
table.worm_torque:
  de: Betriebsfaktoren und Drehmoment
  en: Service factors and torque
  fr: Facteurs de service et couple
table.worm_motor:
  de: Drehzahl und Motor
  en: Speed and motor
  fr: Vitesse et moteur
input.load_class:
  de: Belastungsart
  en: Load class
  fr: Classe de charge
load_class.I:
  de: I, gleichförmig
  en: I, uniform
  fr: I, uniforme
load_class.II:
  de: II, mäßige Stöße
  en: II, moderate shocks
  fr: II, chocs modérés
load_class.III:
  de: III, starke Stöße
  en: III, heavy shocks
  fr: III, chocs importants
origin.factor_table:
  de: Tabellenwert für {at}, ohne Interpolation
  en: table value for {at}, not interpolated
  fr: valeur du tableau pour {at}, sans interpolation
origin.cam_torque:
  de: größtes Antriebsmoment der Kurve, mit ihren Verlusten
  en: the cam’s peak input torque, with its losses
  fr: couple d’entrée maximal de la came, pertes comprises
origin.cam_speed:
  de: Antriebsdrehzahl der Kurve
  en: the cam’s input speed
  fr: vitesse d’entrée de la came
origin.brake_torque:
  de: Bremsmoment am Antrieb der Kurve
  en: the brake torque at the cam’s input
  fr: couple de freinage à l’entrée de la came
origin.start_each_cycle:
  de: ein Anlauf je Takt
  en: one start for each index
  fr: un démarrage par cycle
origin.standard_power:
  de: nächste Normleistung
  en: next standard power
  fr: puissance normalisée supérieure
origin.power_to_start:
  de: nächste Normleistung über $P_A$
  en: next standard power above $P_A$
  fr: puissance normalisée supérieure à $P_A$
figure.worm_torque:
  de: Das Drehmoment, Faktor für Faktor aufgebaut, gegen die Nennmomente.
  en: The torque, built up factor by factor, against the ratings.
  fr: Le couple, majoré facteur par facteur, face aux couples nominaux.
bar.torque:
  de: $T$
  en: $T$
  fr: $T$
bar.factor:
  de: × {factor}
  en: × {factor}
  fr: × {factor}
bar.required:
  de: $T_req$
  en: $T_req$
  fr: $T_req$

symbol.output_power:
  de: Abtriebsleistung
  en: Output power
  fr: Puissance de sortie
symbol.wanted_speed:
  de: Geforderte Abtriebsdrehzahl
  en: Required output speed
  fr: Vitesse de sortie requise
symbol.wanted_ratio:
  de: Geforderte Übersetzung
  en: Required ratio
  fr: Rapport requis
symbol.starting_torque:
  de: Anlaufmoment
  en: Starting torque
  fr: Couple de démarrage
symbol.allowed_starting_torque:
  de: Zulässiges Anlaufmoment
  en: Allowed starting torque
  fr: Couple de démarrage admissible
symbol.hours_per_day:
  de: Tägliche Betriebsdauer
  en: Operating hours a day
  fr: Durée de marche par jour
symbol.motor_speed:
  de: Motordrehzahl
  en: Motor speed
  fr: Vitesse du moteur
symbol.speed_tolerance:
  de: Drehzahltoleranz
  en: Speed tolerance
  fr: Tolérance de vitesse
symbol.speed_deviation:
  de: Drehzahlabweichung
  en: Speed deviation
  fr: Écart de vitesse
symbol.service_factor_1:
  de: Faktor für Belastungsart und Betriebsdauer
  en: Factor for load class and hours
  fr: Facteur de charge et de durée
symbol.service_factor_2:
  de: Temperaturfaktor
  en: Temperature factor
  fr: Facteur de température
symbol.service_factor_3:
  de: Anlauffaktor
  en: Starting factor
  fr: Facteur de démarrage
symbol.service_factor_4:
  de: Einschaltdauerfaktor
  en: Duty factor
  fr: Facteur d’intermittence
symbol.required_torque:
  de: Erforderliches Nennmoment
  en: Required rating
  fr: Couple nominal requis
symbol.rated_torque:
  de: Nennmoment
  en: Rated torque
  fr: Couple nominal
symbol.rated_input_speed:
  de: Katalogdrehzahl
  en: Catalogue speed
  fr: Vitesse du catalogue
symbol.highest_rated_speed:
  de: Höchste Drehzahl für die Kennwerte
  en: Highest speed for the ratings
  fr: Vitesse maximale couverte
symbol.input_power:
  de: Antriebsleistung
  en: Input power
  fr: Puissance d’entrée
symbol.motor_power:
  de: Motorleistung
  en: Motor power
  fr: Puissance du moteur
symbol.power_loss:
  de: Verlustleistung
  en: Power loss
  fr: Puissance dissipée
symbol.starting_power:
  de: Motorleistung für den Anlauf
  en: Motor power to start
  fr: Puissance moteur au démarrage

check.worm.torque:
  de: Moment mit Betriebsfaktoren
  en: Torque with service factors
  fr: Couple avec facteurs de service
check.worm.speed:
  de: Drehzahlabweichung
  en: Speed deviation
  fr: Écart de vitesse
check.worm.starting_torque:
  de: Anlaufmoment
  en: Starting torque
  fr: Couple de démarrage
check.worm.temperature:
  de: Umgebungstemperatur
  en: Ambient temperature
  fr: Température ambiante
check.worm.input_speed:
  de: Antriebsdrehzahl
  en: Input speed
  fr: Vitesse d’entrée
check.worm.cam.speed:
  de: Drehzahlabweichung
  en: Speed deviation
  fr: Écart de vitesse

remedy.worm.torque:
  de: Maßgebend sind Lastmoment und Betriebsfaktoren. Ein Getriebe mit $T_N$ ≥ {actual} wählen oder das Lastmoment um {cut} senken.
  en: The load torque and the service factors drive it. Take a gear with $T_N$ ≥ {actual}, or lower the load torque by {cut}.
  fr: Dépend du couple de charge et des facteurs de service. Choisir un réducteur avec $T_N$ ≥ {actual} ou réduire le couple de {cut}.
remedy.worm.speed:
  de: Die geforderte Drehzahl verlangt die Übersetzung {ratio}. Eine andere Motordrehzahl, einen Umrichter oder eine weitere Stufe vorsehen.
  en: The required speed calls for a ratio of {ratio}. Use another motor speed, an inverter or a further stage.
  fr: La vitesse requise demande un rapport de {ratio}. Prévoir une autre vitesse moteur, un variateur ou un étage supplémentaire.
remedy.worm.starting_torque:
  de: Das Anlaufmoment um {cut} senken, etwa durch Sanftanlauf, oder ein Getriebe mit $T_N$ ≥ {rating} wählen.
  en: Lower the starting torque by {cut}, for instance with a soft starter, or take a gear with $T_N$ ≥ {rating}.
  fr: Réduire le couple de démarrage de {cut}, par exemple avec un démarreur progressif, ou choisir un réducteur avec $T_N$ ≥ {rating}.
remedy.worm.temperature:
  de: Die Tabelle endet bei {limit}. Die Umgebung kühlen oder den Faktor für {actual} beim Hersteller erfragen.
  en: The table ends at {limit}. Cool the surroundings, or ask the manufacturer for the factor at {actual}.
  fr: Le tableau s’arrête à {limit}. Refroidir l’ambiance ou demander au fabricant le facteur à {actual}.
remedy.worm.input_speed:
  de: Die Kennwerte gelten bis {limit}. Einen langsameren Motor wählen oder die Kennwerte für {actual} erfragen.
  en: The ratings hold up to {limit}. Take a slower motor, or ask for the ratings at {actual}.
  fr: Les caractéristiques valent jusqu’à {limit}. Choisir un moteur plus lent ou demander les valeurs à {actual}.
remedy.worm.cam.speed:
  de: Die Kurve läuft zu langsam. Die nächstschnellere Übersetzung ist {ratio}. {cure}
  en: The cam runs too slowly. The next faster ratio is {ratio}. {cure}
  fr: La came tourne trop lentement. Le rapport plus rapide suivant est {ratio}. {cure}

reason.index_too_fast:
  de: Dieses Getriebe dreht die Kurve mit {speed}, schneller als nachgewiesen. Eine größere Übersetzung wählen oder die Kurve mit der Schaltzeit {time} neu rechnen.
  en: This gear turns the cam at {speed}, faster than was checked. Take a larger ratio, or recalculate the cam with an index time of {time}.
  fr: Ce réducteur entraîne la came à {speed}, plus vite que la vitesse vérifiée. Choisir un rapport plus grand ou recalculer la came avec un temps d’indexage de {time}.
reason.cam_too_fast:
  de: Dieses Getriebe treibt die Kurve mit {speed}, schneller als nachgewiesen. Eine größere Übersetzung wählen oder die Kurve mit {rate} neu rechnen.
  en: This gear turns the cam at {speed}, faster than was checked. Take a larger ratio, or recalculate the cam at {rate}.
  fr: Ce réducteur entraîne la came à {speed}, plus vite que vérifié. Choisir un rapport plus grand ou recalculer la came à {rate}.
reason.more_starts:
  de: Mit den {cycles} Anläufen, die die Kurve macht, genügt dieses Getriebe nicht. Eines mit $T_N$ ≥ {torque} wählen.
  en: With the {cycles} starts that the cam makes, this gear is too weak. Take one with $T_N$ ≥ {torque}.
  fr: Avec les {cycles} démarrages de la came, ce réducteur ne suffit pas. En choisir un avec $T_N$ ≥ {torque}.

notice.fewer_starts:
  de: Angegeben sind {given} Anläufe. Hält der Antrieb nach jedem Takt an, sind es {cycles}.
  en: The case gives {given} starts. If the drive stops after each index, there are {cycles}.
  fr: Le cas indique {given} démarrages. Si l’entraînement s’arrête après chaque cycle, il y en a {cycles}.
notice.wanted_ratio:
  de: Gebraucht wird ein Schneckengetriebe mit einer Übersetzung von etwa {ratio}.
  en: The worm gear needs a ratio of about {ratio}.
  fr: Il faut un réducteur à vis sans fin de rapport {ratio} environ.
notice.rated_speed_assumed:
  de: Für welche Antriebsdrehzahl das Nennmoment gilt, ist nicht angegeben; angenommen sind {speed}.
  en: The input speed that the rating is for is not given; {speed} is assumed.
  fr: La vitesse d’entrée associée au couple nominal n’est pas donnée ; {speed} est supposé.
notice.no_efficiency:
  de: Der Wirkungsgrad des Schneckengetriebes ist nicht bekannt; der Motor ist daher nicht ausgelegt.
  en: The worm gear’s efficiency is not known, so the motor is not sized.
  fr: Le rendement du réducteur est inconnu ; le moteur n’est donc pas dimensionné.
notice.no_standard_motor:
  de: Die Leistung liegt über der Normreihe bis 315 kW; der Motor ist nicht ausgelegt.
  en: The power is above the standard series, which ends at 315 kW; the motor is not sized.
  fr: La puissance dépasse la série normalisée, limitée à 315 kW ; le moteur n’est pas dimensionné.

assumption.duty_period:
  de: Die Einschaltdauer bezieht sich auf 10 min (S3). Bei längeren Laufzeiten ohne Pause gilt 100 %.
  en: The duty is a share of 10 min (S3). Longer runs without a pause count as 100 %.
  fr: Le facteur de marche se rapporte à 10 min (S3). Une marche plus longue sans pause compte pour 100 %.
assumption.load_classes:
  de: 'Die Quelle erklärt ihre Belastungsarten nicht. Sie sind wie üblich verstanden: gleichförmig, mäßige Stöße, starke Stöße.'
  en: 'The source does not define its load classes. They are read as is usual: uniform, moderate shocks, heavy shocks.'
  fr: 'La source ne définit pas ses classes de charge. Elles sont comprises selon l’usage : uniforme, chocs modérés, chocs importants.'
departure.torque_floor:
  de: 'Die Betriebsfaktoren mindern das Drehmoment nie: Das Getriebe muss mindestens das Lastmoment tragen.'
  en: 'The service factors never reduce the torque: the gear must carry at least the load’s own.'
  fr: 'Les facteurs de service ne réduisent jamais le couple : le réducteur doit supporter au moins celui de la charge.'
departure.duty_column:
  de: Die englische Tabelle der Quelle nennt für diese Spalte 70 %. Es gelten 40 %, wie im deutschen und französischen Text.
  en: The source’s English table heads this column 70 %. It is 40 %, as in German and French.
  fr: Le tableau anglais de la source indique 70 % pour cette colonne. La valeur retenue est 40 %, comme en allemand et en français.
departure.starting_power:
  de: Der Anlauf steht nicht in der Quelle. Geschätzt ist, dass der Motor mit dem doppelten Nennmoment anläuft und das Getriebe dabei den Wirkungsgrad $η$² hat.
  en: Starting is not in the source. It is our estimate that the motor starts with twice its rated torque, and the gear with an efficiency of $η$².
  fr: Le démarrage ne figure pas dans la source. On estime que le moteur démarre avec le double de son couple nominal et le réducteur avec un rendement $η$².
advice.worm_start:
  de: Läuft das Schneckengetriebe gegen Volllast an, ist ein weiterer Faktor beim Hersteller zu erfragen.
  en: If the worm gear starts against full load, ask the manufacturer for a further factor.
  fr: Si le réducteur démarre à pleine charge, demander un facteur supplémentaire au fabricant.
advice.stop_within_dwell:
  de: Im Aussetzbetrieb muss der Antrieb innerhalb der Rast anhalten und wieder anlaufen.
  en: In stop-start duty the drive must stop and start again within the dwell.
  fr: En service intermittent, l’entraînement doit s’arrêter et redémarrer dans la zone d’arrêt de la came.

cure.take_ratio:
  de: Ein Getriebe damit wählen.
  en: Take a gear that has it.
  fr: Choisir un réducteur qui l’offre.
cure.rate:
  de: Sie dreht die Kurve mit {speed}; dafür mit {pace} neu rechnen.
  en: It turns the cam at {speed}; to use it, recalculate at {pace}.
  fr: Il entraîne la came à {speed} ; pour l’utiliser, recalculer à {pace}.
cure.index_time:
  de: Sie dreht die Kurve mit {speed}; dafür mit der Schaltzeit {pace} neu rechnen.
  en: It turns the cam at {speed}; to use it, recalculate with an index time of {pace}.
  fr: Il entraîne la came à {speed} ; pour l’utiliser, recalculer avec un temps d’indexage de {pace}.

bound.worm.speed:
  de: Die Drehzahl weicht um mehr als {bound} ab.
  en: The speed is more than {bound} off.
  fr: La vitesse s’écarte de plus de {bound}.
bound.worm.cam.speed:
  de: Die Drehzahl weicht um mehr als {bound} ab.
  en: The speed is more than {bound} off.
  fr: La vitesse s’écarte de plus de {bound}.

instead.faster_cam:
  de: Dieses Getriebe dreht die Kurve mit {speed}, schneller als der Antrieb es verträgt. Eine größere Übersetzung oder einen Umrichter wählen.
  en: This gear turns the cam at {speed}, faster than the drive can take. Take a larger ratio or an inverter.
  fr: Ce réducteur entraîne la came à {speed}, plus vite que l’entraînement ne le supporte. Choisir un rapport plus grand ou un variateur.
instead.faster_ratio:
  de: Die Kurve läuft zu langsam, und die nächstschnellere Übersetzung {ratio} wäre mit {speed} zu schnell. Diese mit einem Umrichter drosseln oder eine andere Motordrehzahl wählen.
  en: The cam runs too slowly, and the next faster ratio, {ratio}, would be too fast at {speed}. Slow it with an inverter, or take another motor speed.
  fr: La came tourne trop lentement, et le rapport plus rapide suivant, {ratio}, serait trop rapide à {speed}. Le ralentir par un variateur ou choisir une autre vitesse moteur.


not_checked.heat:
  de: Erwärmung
  en: Heat
  fr: Échauffement
not_checked.shaft_forces:
  de: Kräfte auf die Wellen
  en: Forces on the shafts
  fr: Efforts sur les arbres
not_checked.self_locking:
  de: Selbsthemmung
  en: Self-locking
  fr: Irréversibilité
not_checked.motor_starts:
  de: Motor und seine Anläufe
  en: Motor and its starts
  fr: Moteur et ses démarrages
not_checked.stall:
  de: Blockieren
  en: Stall
  fr: Blocage
not_checked.and_start.stall:
  de: Anlauf und Blockieren
  en: Start and stall
  fr: Démarrage et blocage
supplier.starts:
  de: '{starts}'
  en: '{starts}'
  fr: '{starts}'

supplier.heat:
  de: Verlustleistung {power}
  en: loss {power}
  fr: pertes {power}

proviso.motor:
  de: Der Motor ist neu auszulegen und läuft für mehr Tempo ebenso viel schneller.
  en: The motor must be sized anew, and for more speed it runs as much faster.
  fr: Le moteur est à redimensionner ; il accélère autant que la cadence.
selection.no_reducer:
  de: Das Untersetzungsgetriebe ist nicht ausgelegt, weil keine Einheit gewählt wurde.
  en: The reducer is not sized, as no unit was selected.
  fr: Le réducteur n’est pas dimensionné, faute d’unité retenue.
sweep.reducer:
  de: Untersetzungsgetriebe
  en: reducer
  fr: réducteur
order.motor:
  de: Motor
  en: Motor
  fr: Moteur
order.power:
  de: '{power} bei {speed}'
  en: '{power} at {speed}'
  fr: '{power} à {speed}'
order.braked:
  de: '{motor}, mit Bremse für {torque} an der Kurve'
  en: '{motor}, with a brake for {torque} at the cam'
  fr: '{motor}, avec frein pour {torque} à la came'
order.stop_start:
  de: '{motor}, für Start-Stopp-Betrieb mit {starts}'
  en: '{motor}, for stop-start duty at {starts}'
  fr: '{motor}, pour marche-arrêt à {starts}'
