REPORT_ENGINE ?= report-engine

.PHONY: reports check app

# The command itself knows which reports are out of date.
reports:
	$(REPORT_ENGINE) build cases -o output

check:
	$(REPORT_ENGINE) check cases --junit output/junit.xml

app:
	$(REPORT_ENGINE) app
