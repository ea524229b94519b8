"""Makers call our columns by these names in German, English and French. Their usual symbols follow the `|`.

A name that could mean two ratings of one kind of product is left out: the user then maps it.
"""

ANY_UNIT = {
    "designation": "type, model, name, part number, gearbox, gearbox type, bezeichnung, typ, typenbezeichnung, modell, "
    "getriebe, getriebetyp, bestellbezeichnung, désignation, modèle, référence, réducteur",
    "source": "quelle",
}
GEARBOX = ANY_UNIT | {"size": "frame size, gearbox size, baugröße, größe, getriebegröße, taille"}
_GEARED = GEARBOX | {
    "ratio": "gear ratio, reduction, reduction ratio, transmission ratio, übersetzung, untersetzung, "
    "übersetzungsverhältnis, getriebeübersetzung, rapport, rapport de réduction, réduction | i",
    "efficiency": "dynamic efficiency, efficiency at full load, wirkungsgrad, dynamischer wirkungsgrad, "
    "wirkungsgrad bei volllast, rendement, rendement dynamique, rendement à pleine charge | η eta ηd ηdyn rd",
}
_RATED_TORQUE = (
    "rated torque, nominal torque, rated output torque, nominal output torque, nenndrehmoment, nennmoment, "
    "abtriebsnennmoment, abtriebsnenndrehmoment, nennabtriebsmoment, nennabtriebsdrehmoment, couple nominal, "
    "couple nominal de sortie, couple de sortie nominal, couple nominal en sortie"
)
_STIFFNESS = (
    "torsional stiffness, torsional rigidity, verdrehsteifigkeit, torsionssteifigkeit, steifigkeit, rigidité, "
    "rigidité torsionnelle, rigidité en torsion | Ct Ct21 cg"
)
_INERTIA = (
    "moment of inertia, mass moment of inertia, massenträgheitsmoment, trägheitsmoment, inertie, "
    "moment d’inertie | J J1"
)
_INDEXING = GEARBOX | {
    "stations": "number of stations, stops, number of stops, stationen, stationszahl, teilung, nombre de stations | S",
    "index_angle": "indexing angle, cam angle, schaltwinkel, angle d’indexage | α β",
}

WORM = _GEARED | {
    "rated_torque": f"{_RATED_TORQUE}, torque, output torque, drehmoment, abtriebsmoment, abtriebsdrehmoment, couple, "
    "couple de sortie, couple en sortie | M2 T2 M2N T2N Mn2 Tn2 MN TN",
    "input_speed": "rated input speed, nominal input speed, motor speed, antriebsdrehzahl, eingangsdrehzahl, "
    "eintriebsdrehzahl, motordrehzahl, vitesse d’entrée, vitesse en entrée, vitesse moteur | n1 n1N",
}
SERVO = _GEARED | {
    "nominal_torque": f"{_RATED_TORQUE} | T2N M2N Mn2",
    "acceleration_torque": "max acceleration torque, maximum acceleration torque, beschleunigungsmoment, "
    "max beschleunigungsmoment, maximales beschleunigungsmoment, couple d’accélération, couple d’accélération max, "
    "couple d’accélération maximal | T2B M2B Ma2",
    "emergency_torque": "emergency stop torque, not-aus-moment, notausmoment, not-halt-moment, not-aus-drehmoment, "
    "couple d’arrêt d’urgence | T2Not M2Not T2Stop",
    "nominal_speed": "nominal input speed, rated input speed, rated speed, nenndrehzahl, nennantriebsdrehzahl, "
    "antriebsnenndrehzahl, zulässige mittlere antriebsdrehzahl, vitesse nominale, vitesse d’entrée nominale | n1N",
    "max_speed": "maximum speed, max input speed, maximum input speed, max drehzahl, max antriebsdrehzahl, "
    "maximale antriebsdrehzahl, maximaldrehzahl, höchstdrehzahl, vitesse maximale, vitesse d’entrée max, "
    "vitesse d’entrée maximale | n1Max",
    "axial_force": "max axial force, axial load, axialkraft, max axialkraft, force axiale, force axiale max, "
    "effort axial | F2AMax Fa2 Fa",
    "radial_force": "max radial force, radial load, radialkraft, max radialkraft, querkraft, max querkraft, "
    "force radiale, force radiale max, effort radial | F2RMax F2QMax Fr2 Fr",
    "tilting_moment": "max tilting moment, kippmoment, max kippmoment, couple de basculement, "
    "couple de basculement max | M2KMax",
    "stiffness": _STIFFNESS,
    "backlash": "max backlash, torsional backlash, max torsional backlash, verdrehspiel, max verdrehspiel, spiel, jeu, "
    "jeu angulaire, jeu max | jt",
    "no_load_torque": "no-load torque, no load running torque, mean no load running torque, leerlaufmoment, "
    "leerlaufdrehmoment, mittleres leerlaufdrehmoment, couple à vide, couple à vide moyen | T012 M012",
    "inertia": _INERTIA,
    "hub": "clamping hub, clamping hub diameter, klemmnabe, klemmnabendurchmesser, moyeu de serrage",
}
PRICE = {"price": "preis, prix"}
MOTOR = PRICE | {
    "designation": "type, model, name, part number, motor, motor type, bezeichnung, typ, typenbezeichnung, modell, "
    "motortyp, bestellbezeichnung, désignation, modèle, référence, moteur",
    "source": "quelle",
    "series": "baureihe, serie, série",
    "standstill_torque": "stall torque, static torque, stillstandsmoment, stillstandsdrehmoment, "
    "couple à l’arrêt | M0 T0",
    "rated_torque": "nominal torque, nennmoment, nenndrehmoment, bemessungsmoment, bemessungsdrehmoment, "
    "couple nominal | MN TN",
    "rated_speed": "nominal speed, nenndrehzahl, bemessungsdrehzahl, vitesse nominale | nN",
    "peak_torque": "max torque, maximum torque, spitzenmoment, spitzendrehmoment, maximalmoment, maximaldrehmoment, "
    "couple de pointe, couple maximal | Mmax Tmax",
    "corner_speed": "eckdrehzahl",
    "max_speed": "maximum speed, max drehzahl, maximaldrehzahl, höchstdrehzahl, vitesse maximale | nmax",
    "inertia": "rotor inertia, moment of inertia, rotorträgheitsmoment, massenträgheitsmoment, trägheitsmoment, "
    "inertie, inertie du rotor, moment d’inertie | J JM",
    "inertia_with_brake": "rotor inertia with brake, trägheitsmoment mit bremse, rotorträgheitsmoment mit bremse, "
    "inertie avec frein",
    "brake_torque": "brake holding torque, bremsmoment, haltemoment der bremse, couple de freinage",
    "brake_dynamic_torque": "dynamic braking torque, dynamic brake torque, dynamisches bremsmoment, "
    "couple de freinage dynamique",
    "brake_energy": "max switching energy, maximum switching energy, max single switching energy, schaltarbeit, "
    "höchstschaltarbeit, max schaltarbeit, reibarbeit, énergie de freinage",
    "brake_delay": "brake closing time, closing time, schließzeit, schließzeit der bremse, einfallzeit, "
    "temps de fermeture, temps de fermeture du frein",
    "standstill_current": "stall current, stillstandsstrom, courant à l’arrêt | I0",
    "rated_current": "nominal current, nennstrom, bemessungsstrom, courant nominal",
    "peak_current": "max current, maximum current, spitzenstrom, maximalstrom, courant de pointe, "
    "courant maximal | Imax",
    "shaft": "shaft diameter, wellendurchmesser, diamètre d’arbre",
    "thermal_time_constant": "thermische zeitkonstante, constante de temps thermique | Tth",
}
INDEXER = _INDEXING | {
    "series": "baureihe, serie, série",
    "law": "motion law, bewegungsgesetz, loi de mouvement",
    "dynamic_rating": "dynamisches nennmoment, couple nominal dynamique | Mr",
    "torque_limit": "grenzmoment, couple limite | Ml",
    "stiffness": f"{_STIFFNESS} Ri",
    "friction_torque": "reibmoment, couple de frottement | Mb",
    "inertia": f"{_INERTIA} Ii",
}
CF2 = _INDEXING | {"static_torque": "statisches moment, statisches drehmoment, couple statique | Ms"}
ROLLER = ANY_UNIT | {
    "diameter": "outer diameter, outside diameter, durchmesser, außendurchmesser, diamètre, diamètre extérieur",
    "width": "outer ring width, breite, außenringbreite, largeur",
    "dynamic_rating": "dynamic load rating, basic dynamic load rating, dynamische tragzahl, charge dynamique, "
    "charge dynamique de base | Cw Crw Cdyn",
    "static_rating": "static load rating, basic static load rating, statische tragzahl, charge statique, "
    "charge statique de base | C0w C0rw Cstat",
    "max_speed": "maximum speed, limiting speed, grenzdrehzahl, max drehzahl, vitesse limite, vitesse maximale | nG",
}
