# What is said of a problem in a cam indexer's case or catalogue.

indexer.law_missing:
  de: fehlt; geben Sie das Bewegungsgesetz hier oder unter `motion.law` an, etwa 'MS'
  en: is missing; wanted the motion law here or as `motion.law`, such as 'MS'
  fr: manque ; indiquez la loi de mouvement ici ou sous `motion.law`, par exemple 'MS'
indexer.other_law:
  de: hat das Bewegungsgesetz {law}, aber unter `motion.law` steht {wanted}
  en: has the law {law}, but `motion.law` is {wanted}
  fr: a la loi {law}, mais `motion.law` indique {wanted}
indexer.unknown_size:
  de: die Baureihe {series} hat die Baugrößen {sizes}; geben Sie für jede andere `stiffness` an
  en: the series {series} has the sizes {sizes}; for any other, give `stiffness`
  fr: la série {series} a les tailles {sizes} ; pour toute autre, indiquez `stiffness`
