# A gearmotor as the reducer of a cam.

key.gearmotor_reducer.method:
  de: Methode
  en: Method
  fr: Méthode
help.gearmotor_reducer.method:
  de: Schneckengetriebe, Getriebemotor oder eine firmeneigene Methode, die eines von beiden erweitert.
  en: A worm gear, a gearmotor, or a method of your company that extends one of them.
  fr: Un réducteur à vis sans fin, un motoréducteur ou une méthode de votre entreprise qui complète l’un des deux.
key.gearmotor_reducer.ramp:
  de: Rampenzeit
  en: Ramp time
  fr: Durée de rampe
help.gearmotor_reducer.ramp:
  de: Die Zeit, in der der Umrichter die Kurve anfährt, und ebenso anhält. Im Aussetzbetrieb müssen beide Rampen in die Rast passen.
  en: The time that the inverter takes to start the cam, and to stop it. In stop-start duty both ramps must fit into the dwell.
  fr: Le temps que met le variateur à démarrer la came, et à l’arrêter. En marche intermittente, les deux rampes doivent tenir dans le repos.
key.gearmotor_reducer.inertia:
  de: Trägheit der Antriebswelle
  en: Inertia of the input shaft
  fr: Inertie de l’arbre d’entrée
help.gearmotor_reducer.inertia:
  de: 'Kurve, Kupplung und Schwungrad, ohne den Getriebemotor. Leer: die Schwungmasse am Antrieb der Kurve, sonst null.'
  en: 'Cam, coupling and flywheel, without the gearmotor. Empty: the inertia given for the cam’s input side, or else zero.'
  fr: 'Came, accouplement et volant, sans le motoréducteur. Vide : l’inertie indiquée à l’entrée de la came, sinon zéro.'
key.gearmotor_reducer.starts_per_hour:
  de: Anläufe je Stunde
  en: Starts an hour
  fr: Démarrages par heure
help.gearmotor_reducer.starts_per_hour:
  de: 'Für eine durchlaufende Kurve. Leer: 10. Im Aussetzbetrieb zählt ein Anlauf je Takt.'
  en: 'For a cam that keeps running. Empty: 10. In stop-start duty one start counts for each index.'
  fr: 'Pour une came qui tourne en continu. Vide : 10. En marche intermittente, un démarrage compte par cycle.'
key.gearmotor_reducer.bearing:
  de: Last auf der Abtriebswelle
  en: Load on the output shaft
  fr: Charge sur l’arbre de sortie
help.gearmotor_reducer.bearing:
  de: 'Die Querkraft, etwa eines Riemens mit der Übersetzung 1 zur Kurve. Leer: Die Kurve ist eigens gelagert.'
  en: 'The radial force, such as that of a belt with a ratio of 1 to the cam. Empty: the cam has its own bearings.'
  fr: 'L’effort radial, par exemple celui d’une courroie de rapport 1 vers la came. Vide : la came a ses propres paliers.'
