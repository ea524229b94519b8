# What holds for every case in this folder and below. Take the # from the lines that you need.

# company:
#   name: Beispiel Maschinenbau GmbH
#   address: Werkstraße 1, 12345 Musterstadt
#   logo: logo.svg        # SVG or PNG
#   colour: "#1f4e79"

# language: de            # de, en or fr, for cases that name none
# decimal: comma          # settles numbers such as 20.000 h; or point
# author: Konstruktion

# catalogs:               # your own ratings, in place of the shipped ones
#   cam-indexer: ratings.xlsx

# templates: templates    # a folder that overrides the shipped templates, file by file
