# Run by the script `link`.
file(RPATH_REMOVE FILE "${LIBRARY}")
