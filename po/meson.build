# po/update extracts the strings; it finds the sources itself, so there is no list to keep.
translations = i18n.gettext('formicary')[0]
