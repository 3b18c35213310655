# The flags of each command. <> marks one that takes a value.
init: [--help]
generate: [--out <>, --include <>, --check, --watch, --format <>, --import-extension <>, --verbose, --help]
convert: [--json, --units <>, --include <>, --locale <>, --system <>, --digits <>, --help]
list: [--json, --units <>, --include <>, --help]
