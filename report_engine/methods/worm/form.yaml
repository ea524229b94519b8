# A worm gear, alone or as the reducer of a cam.

key.cam_with_reducer.reducer:
  de: Untersetzungsgetriebe
  en: Reducer
  fr: Réducteur d’entraînement
help.cam_with_reducer.reducer:
  de: 'Getriebe und Motor, die die Kurve drehen; Moment und Drehzahl folgen aus der Berechnung der Kurve. Leer: Sie werden nicht ausgelegt.'
  en: 'The gear and motor that turn the cam; torque and speed follow from the cam’s calculation. Empty: they are not sized.'
  fr: 'Le réducteur et le moteur qui entraînent la came ; couple et vitesse découlent du calcul de celle-ci. Vide : ils ne sont pas dimensionnés.'
key.cam_reducer.method:
  de: Methode
  en: Method
  fr: Méthode
help.cam_reducer.method:
  de: 'Schneckengetriebe, Getriebemotor oder eine firmeneigene Methode, die eines von beiden erweitert. Leer: ein Schneckengetriebe nach Marbaise.'
  en: 'A worm gear, a gearmotor, or a method of your company that extends one of them. Empty: a worm gear by Marbaise’s method.'
  fr: 'Un réducteur à vis sans fin, un motoréducteur ou une méthode de votre entreprise qui complète l’un des deux. Vide : un réducteur à vis sans fin selon Marbaise.'
key.worm_gearbox.load:
  de: Last
  en: Load
  fr: Charge
help.worm_gearbox.load:
  de: 'Was die angetriebene Maschine am Abtrieb braucht: die Drehzahl und entweder das Moment oder die Leistung.'
  en: 'What the driven machine needs at the output: the speed, and either the torque or the power.'
  fr: 'Ce que la machine entraînée demande en sortie : la vitesse, et soit le couple, soit la puissance.'
key.worm_load.torque:
  de: Abtriebsmoment
  en: Output torque
  fr: Couple de sortie
help.worm_load.torque:
  de: Das Moment im Betrieb, ohne Betriebsfaktoren.
  en: The torque in service, without service factors.
  fr: Le couple en service, sans facteurs de service.
key.worm_load.power:
  de: Abtriebsleistung
  en: Output power
  fr: Puissance de sortie
help.worm_load.power:
  de: 'Statt des Moments: die Leistung am Abtrieb, nicht die des Motors.'
  en: 'In place of the torque: the power at the output, not the motor’s.'
  fr: 'À la place du couple : la puissance en sortie, et non celle du moteur.'
key.worm_load.speed:
  de: Abtriebsdrehzahl
  en: Output speed
  fr: Vitesse de sortie
help.worm_load.speed:
  de: Die geforderte Drehzahl am Abtrieb. Nach ihr wird die Übersetzung gewählt.
  en: The required speed at the output. The ratio is selected to match it.
  fr: La vitesse requise en sortie. Le rapport est choisi d’après elle.
key.worm_load.starting_torque:
  de: Anlaufmoment
  en: Starting torque
  fr: Couple de démarrage
help.worm_load.starting_torque:
  de: 'Das Spitzenmoment am Abtrieb beim Anlaufen oder Bremsen. Leer: Es wird nicht geprüft.'
  en: 'The peak torque at the output when starting or braking. Empty: it is not checked.'
  fr: 'Le couple de pointe en sortie au démarrage ou au freinage. Vide : il n’est pas vérifié.'
key.worm_reducer.service:
  de: Betriebsbedingungen
  en: Service conditions
  fr: Conditions de service
help.worm_reducer.service:
  de: Aus ihnen folgen die Betriebsfaktoren des Schneckengetriebes.
  en: They give the worm gear’s service factors.
  fr: Elles donnent les facteurs de service du réducteur à vis sans fin.
key.worm_reducer.motor:
  de: Motor
  en: Motor
  fr: Moteur
help.worm_reducer.motor:
  de: Nur die Drehzahl ist anzugeben; die Leistung wird berechnet.
  en: Only its speed is entered; its power is calculated.
  fr: Seule sa vitesse est à saisir ; sa puissance est calculée.
key.worm_reducer.speed_tolerance:
  de: Drehzahltoleranz
  en: Speed tolerance
  fr: Tolérance de vitesse
help.worm_reducer.speed_tolerance:
  de: 'Wie weit die Abtriebsdrehzahl von der geforderten abweichen darf. Leer: 5 %.'
  en: 'How far the output speed may be from the required one. Empty: 5 %.'
  fr: 'L’écart admis entre la vitesse de sortie et la vitesse requise. Vide : 5 %.'
key.worm_reducer.gearbox:
  de: Schneckengetriebe
  en: Worm gear
  fr: Réducteur à vis sans fin
key.worm_service.load_class:
  de: Belastungsart
  en: Load class
  fr: Classe de charge
help.worm_service.load_class:
  de: 'Wie stoßartig die angetriebene Maschine läuft: I gleichförmig, II mäßige Stöße, III starke Stöße.'
  fr: 'Les chocs de la machine entraînée : I uniforme, II chocs modérés, III chocs importants.'
key.worm_service.hours_per_day:
  de: Tägliche Betriebsdauer
  en: Operating hours a day
  fr: Durée de marche par jour
help.worm_service.hours_per_day:
  de: Die Betriebsstunden je Tag, höchstens 24.
  en: The hours in service each day, at most 24.
  fr: Les heures de service par jour, 24 au plus.
key.worm_service.ambient:
  de: Umgebungstemperatur
  en: Ambient temperature
  fr: Température ambiante
help.worm_service.ambient:
  de: 'Die Temperatur um das Getriebe. Über 50 °C bleibt der Nachweis offen. Leer: 20 °C.'
  en: 'The temperature around the gearbox. Above 50 °C the verification is incomplete. Empty: 20 °C.'
  fr: 'La température autour du réducteur. Au-delà de 50 °C, la justification reste incomplète. Vide : 20 °C.'
key.worm_service.starts_per_hour:
  de: Anläufe je Stunde
  en: Starts an hour
  fr: Démarrages par heure
help.worm_service.starts_per_hour:
  de: 'Wie oft der Motor in einer Stunde anläuft. Leer: 10; bei einer Kurve, deren Antrieb zwischen den Takten anhält, ein Anlauf je Takt.'
  en: 'How often the motor starts in an hour. Empty: 10; for a cam whose drive stops between cycles, one for each index.'
  fr: 'Le nombre de démarrages du moteur en une heure. Vide : 10 ; pour une came dont l’entraînement s’arrête entre les cycles, un par cycle.'
key.worm_service.duty:
  de: Einschaltdauer
  en: Duty cycle
  fr: Facteur de marche
help.worm_service.duty:
  de: 'Der Zeitanteil unter Last in den am stärksten belasteten 10 Minuten, nicht in einer Stunde. Leer: 100 %.'
  en: 'The share of time under load in the busiest 10 minutes, not in an hour. Empty: 100 %.'
  fr: 'La part du temps en charge sur les 10 minutes les plus chargées, et non sur une heure. Vide : 100 %.'
key.worm_motor.speed:
  de: Motordrehzahl
  en: Motor speed
  fr: Vitesse du moteur
help.worm_motor.speed:
  de: 'Die Drehzahl am Eingang des Schneckengetriebes. Leer: 1400 1/min.'
  en: 'The speed at the worm gear’s input. Empty: 1400 1/min.'
  fr: 'La vitesse à l’entrée du réducteur. Vide : 1400 tr/min.'
key.worm_ratings.ratio:
  de: Übersetzung
  en: Ratio
  fr: Rapport de réduction
help.worm_ratings.ratio:
  de: Antriebsdrehzahl geteilt durch Abtriebsdrehzahl, etwa 30.
  en: Input speed over output speed, such as 30.
  fr: La vitesse d’entrée divisée par la vitesse de sortie, par exemple 30.
key.worm_ratings.rated_torque:
  de: Nennmoment
  en: Rated torque
  fr: Couple nominal
help.worm_ratings.rated_torque:
  de: Das zulässige Abtriebsmoment $T_N$ bei der Katalogdrehzahl.
  en: The allowed output torque $T_N$ at the catalogue speed.
  fr: Le couple de sortie admissible $T_N$ à la vitesse du catalogue.
key.worm_ratings.efficiency:
  de: Wirkungsgrad
  en: Efficiency
  fr: Rendement
help.worm_ratings.efficiency:
  de: 'Der Wirkungsgrad im Betrieb, etwa 0,75 oder 75 %. Leer: Der Motor wird nicht ausgelegt.'
  en: 'The running efficiency, such as 0.75 or 75 %. Empty: no motor is sized.'
  fr: 'Le rendement en marche, par exemple 0,75 ou 75 %. Vide : le moteur n’est pas dimensionné.'
key.worm_ratings.input_speed:
  de: Katalogdrehzahl
  en: Catalogue speed
  fr: Vitesse du catalogue
help.worm_ratings.input_speed:
  de: 'Die Antriebsdrehzahl, für die das Nennmoment gilt. Leer: 1400 1/min.'
  en: 'The input speed that the rated torque is for. Empty: 1400 1/min.'
  fr: 'La vitesse d’entrée pour laquelle vaut le couple nominal. Vide : 1400 tr/min.'
about.worm-gearbox:
  de: Förderer, Rührwerk oder anderer Dauerantrieb
  en: A conveyor, mixer or other steady drive
  fr: Convoyeur, agitateur ou autre entraînement continu
