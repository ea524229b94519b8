# The method cf2.

method.cf2:
  de: Schrittgetriebe CF2 nach Miksch
  en: CF2 indexer by Miksch’s method
  fr: Indexeur CF2 selon Miksch
part.cf2:
  de: Schrittgetriebe
  en: Indexer
  fr: Indexeur
source.miksch:
  de: 'Miksch: Schrittgetriebe CF2. M0046DD/0410. Die Spalte „Gl.“ nennt die Abschnitte.'
  en: 'Miksch: Schrittgetriebe CF2. M0046DD/0410. The column “Eq.” gives its sections.'
  fr: 'Miksch : Schrittgetriebe CF2. M0046DD/0410. La colonne « Éq. » renvoie à ses sections.'
table.cf2_torque:
  de: Abtriebsmoment und Getriebegröße
  en: Output torque and size
  fr: Couple de sortie et taille
outcome.cf2_drive:
  de: Das Antriebsmoment beträgt {torque} bei {speed}. Mit dem Wirkungsgrad 0,8 sind {power} nötig.
  en: The input torque is {torque} at {speed}. With an efficiency of 0.8 it takes {power}.
  fr: Le couple d’entrée est de {torque} à {speed}. Avec un rendement de 0,8, il faut {power}.
figure.cf2_ratings:
  de: Zulässiges Abtriebsmoment über der Taktzahl.
  en: Rated output torque over the rate.
  fr: Couple de sortie admissible selon la cadence.
symbol.table_torque:
  de: Katalogmoment
  en: Catalogue torque
  fr: Couple du catalogue
symbol.torque_at_speed:
  de: Zulässiges Abtriebsmoment
  en: Rated output torque
  fr: Couple de sortie admissible
symbol.static_torque:
  de: Statisches Moment
  en: Static torque
  fr: Couple statique
symbol.drive_power:
  de: Antriebsleistung
  en: Drive power
  fr: Puissance d’entraînement

check.cf2.torque:
  de: Abtriebsmoment
  en: Output torque
  fr: Couple de sortie
check.cf2.holding:
  de: Haltemoment
  en: Holding torque
  fr: Couple de maintien
check.cf2.frequency_ratio:
  de: Frequenzverhältnis
  en: Frequency ratio
  fr: Rapport de fréquences

remedy.cf2.torque:
  de: Maßgebend sind Trägheit, Schaltzeit, Reibung und Arbeitslast. Eine Einheit mit $M_u$ ≥ {actual} wählen oder das Moment um {cut} senken, etwa durch einen größeren Schaltwinkel.
  en: Inertia, index time, friction and work drive it. Take a unit with $M_u$ ≥ {actual}, or lower the torque by {cut}, for instance with a larger index angle.
  fr: Dépend de l’inertie, du temps d’indexage, du frottement et du travail. Choisir une unité avec $M_u$ ≥ {actual} ou réduire le couple de {cut}, par exemple avec un angle d’indexage plus grand.
remedy.cf2.holding:
  de: Das Haltemoment um {cut} senken, die Last in der Rast abstützen oder eine Einheit mit $M_s$ ≥ {actual} wählen.
  en: Lower the holding torque by {cut}, support the load in the dwell, or take a unit with $M_s$ ≥ {actual}.
  fr: Réduire le couple de maintien de {cut}, soutenir la charge à l’arrêt ou choisir une unité avec $M_s$ ≥ {actual}.
remedy.cf2.frequency_ratio:
  de: Das Verfahren setzt einen steifen Abtrieb voraus. Für $n$ = 8 brauchen die Wellen zusammen {stiffness}; sie kürzer und dicker ausführen.
  en: The method assumes a stiff output. For $n$ = 8 the shafts together need {stiffness}; make them shorter and thicker.
  fr: La méthode suppose une sortie rigide. Pour $n$ = 8, l’ensemble des arbres doit atteindre {stiffness} ; les prévoir plus courts et plus gros.

reason.no_rating_at_speed:
  de: Für {speed} nennt der Katalog kein Moment. Langsamer takten oder den Hersteller fragen.
  en: The catalogue gives no torque for {speed}. Index more slowly, or ask the manufacturer.
  fr: Le catalogue ne donne pas de couple pour {speed}. Réduire la cadence ou consulter le fabricant.
reason.no_static_torque:
  de: Das statische Moment, das den Katalogwert begrenzt, fehlt. Beim Hersteller erfragen und eintragen.
  en: The static torque, which caps the catalogue value, is missing. Ask the manufacturer and enter it.
  fr: Le couple statique, qui plafonne la valeur du catalogue, manque. Le demander au fabricant et le saisir.
notice.life_unused:
  de: Die angegebene Lebensdauer geht in dieses Verfahren nicht ein und ist nicht nachgewiesen.
  en: The given life is not used by this method and is not verified.
  fr: La durée de vie indiquée n’intervient pas dans cette méthode et n’est pas vérifiée.
advice.cf2_rigid:
  de: An- und Abtrieb dürfen keine elastischen Glieder enthalten. Ein Überlastschutz gehört an den Abtrieb.
  en: Neither input nor output may have elastic elements. Overload protection belongs on the output.
  fr: Ni l’entrée ni la sortie ne doivent comporter d’élément élastique. Le limiteur de couple se place en sortie.

departure.cf2_condition:
  de: Abschnitt 7.7 der Quelle vergleicht $M_T$ mit $M_a$. Verglichen ist hier mit dem zulässigen Moment $M_u$.
  en: Section 7.7 of the source compares $M_T$ with $M_a$. Here it is compared with the rating $M_u$.
  fr: La section 7.7 de la source compare $M_T$ à $M_a$. Il est ici comparé au couple admissible $M_u$.
departure.cf2_factor:
  de: $K$ ist berechnet, weil die Tabellenwerte teils gerundet, teils entstellt sind.
  en: $K$ is calculated, as the table’s values are partly rounded and partly garbled.
  fr: $K$ est calculé, les valeurs du tableau étant tantôt arrondies, tantôt altérées.
departure.cf2_steady:
  de: Die Quelle wendet $K$ auf das ganze Moment an. Das gilt nur für die Trägheit; Reibung und Arbeit erhalten hier ihren eigenen, um 54 % höheren Faktor.
  en: The source applies $K$ to the whole torque. That holds only for inertia; friction and work get their own factor here, which is 54 % higher.
  fr: La source applique $K$ au couple total. Cela ne vaut que pour l’inertie ; frottement et travail reçoivent ici leur propre facteur, supérieur de 54 %.
departure.cf2_power:
  de: Die Quelle teilt durch 974, die Konstante für kpm. Für Nm gilt 9550.
  en: The source divides by 974, the constant for kpm. For Nm it is 9550.
  fr: La source divise par 974, constante valable pour les kpm. Pour les Nm, c’est 9550.
departure.cf2_stiffness:
  de: Das Frequenzverhältnis steht nicht in der Quelle. Es prüft deren Annahme eines steifen Abtriebs; das Getriebe gilt dabei als starr.
  en: The frequency ratio is not in the source. It tests the source’s assumption of a stiff output, with the gearbox taken as rigid.
  fr: Le rapport de fréquences ne figure pas dans la source. Il contrôle son hypothèse d’une sortie rigide, l’indexeur étant supposé indéformable.
