# What is said of a YAML file that cannot be read or changed.

yaml.wide_colon:
  de: 'hat einen breiten Doppelpunkt (：) hinter einem Schlüssel; erwartet: ein einfaches „:“ und ein Leerzeichen'
  en: has a full-width colon (：) after a key; wanted a plain ':' and a space
  fr: 'a un deux-points pleine chasse (：) après une clé ; attendu : un simple « : » et une espace'
