# What the preview says of a problem.

preview.has_errors:
  de: hat Fehler; beheben Sie diese, um das PDF zu erhalten
  en: has errors; mend them to get the PDF
  fr: contient des erreurs ; corrigez-les pour obtenir le PDF
