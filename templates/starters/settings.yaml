# What holds for every case in this folder and below. Take the # from the lines that you need.

# company:
#   name: Beispiel Maschinenbau GmbH
#   address: Werkstraße 1, 12345 Musterstadt
#   logo: logo.svg        # SVG, PNG or JPEG
#   colour: "#1f4e79"

# language: de            # de, en or fr, for cases that name none
# decimal: comma          # settles numbers such as 20.000 h; or point
# author: Konstruktion
# paper: Letter           # A4 if absent
# fonts: [NotoSansSC.ttf] # for letters that the report's own fonts lack
# encoding: windows-1250  # of files that are not Unicode; Windows-1252 if absent

# catalogs:               # your own ratings, in place of the shipped ones
#   cam-indexer: ratings.xlsx

# templates: templates    # a folder that overrides the shipped templates, file by file
