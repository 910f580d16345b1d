// What several codes mean for the document.

export const NOT_WRITTEN = 'No document is written.';

export const LOSES_CHILD =
  'No document is written. But if the file is that of a nested report or a drop-down, this is a warning and only that part is left out.';

export const LOSES_LIBRARY =
  'If it is an input, its DataWindows are not converted. If it is only searched for nested reports, drop-downs and functions, the conversion goes on without them.';

export const LOSES_EXPRESSION =
  'In the DataWindow, this is a warning: a computed field is left out, a property keeps its fixed value, and a filter or sort is not applied. In a flag such as `--filter`, it is an error and no document is written.';

export const GIVES_NULL = 'The call gives null, so the field that uses it is usually empty.';
