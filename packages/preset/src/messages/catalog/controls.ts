import type { Explanation } from '@dw2doc/core';

export const CONTROLS: readonly Explanation[] = [
  {
    code: 'unsupported-property',
    severities: ['warning'],
    summary: 'A property is set that dw2doc cannot show.',
    details: 'The message names the property, and says what is shown instead.',
    effect: "The document is written, and differs from PowerBuilder's in that detail.",
    remedy:
      'Look at the document. If the difference does no harm, accept it with `--allow unsupported-property`, or reset that one property with `--modify`.',
  },
  {
    code: 'unknown-control',
    severities: ['warning'],
    summary: 'The DataWindow has a kind of control that dw2doc does not know.',
    effect: 'The control is left out.',
    remedy:
      'Load a plugin that draws it with `--plugin`, or remove it with `--modify "DESTROY name"`.',
  },
  {
    code: 'unbound-column',
    severities: ['warning'],
    summary: "A column control refers to a column number that the DataWindow's data does not have.",
    details: 'This can follow an edit of the source by hand.',
    effect: 'The control is left out.',
    remedy: 'Correct the control\'s `id`, or remove it with `--modify "DESTROY name"`.',
  },
  {
    code: 'missing-drop-down',
    severities: ['warning', 'note'],
    summary: 'The DataWindow of a drop-down was not found.',
    details: 'This is only a note when its display column is also its data column.',
    effect: 'The column shows its data values, such as codes, instead of the display values.',
    remedy:
      'Give the library or folder that holds it with `--library`, or put its .srd beside the report.',
  },
  {
    code: 'missing-drop-down-rows',
    severities: ['warning', 'note'],
    summary: 'A drop-down DataWindow has no rows to look values up in.',
    details: 'This is only a note when its display column is also its data column.',
    effect: 'The column shows its data values, such as codes, instead of the display values.',
    remedy:
      'Put its rows in a file with its name, such as `dddw_region.csv`, and give the folder with `--data-dir`. Or retrieve them with `--db`.',
  },
  {
    code: 'missing-picture',
    severities: ['warning'],
    summary: 'A picture file was not found.',
    details: "PowerBuilder's built-in pictures, whose names end in `!`, do not come with dw2doc.",
    effect: 'The picture is left out.',
    remedy:
      'Put the file beside the report, or give its folder with `--library`. It is found by its file name, so the path in the DataWindow need not exist. For a built-in picture, name a file instead with `--modify`.',
  },
  {
    code: 'unreadable-picture',
    severities: ['warning'],
    summary: 'A picture is damaged, too large, or in a format that dw2doc cannot read.',
    effect: 'The picture is left out.',
    remedy:
      'Open it in a picture editor, and save it as PNG or JPEG at about the size that the report shows.',
  },
  {
    code: 'object-not-drawn',
    severities: ['warning'],
    summary: 'An OLE object, or a blob that is not a picture, cannot be drawn.',
    details: 'Only the application that made an OLE object can draw it.',
    effect: 'A placeholder is shown in its place.',
    remedy: 'Store it as a PNG, JPEG, GIF or BMP picture, or put a picture control in its place.',
  },
  {
    code: 'missing-rich-text',
    severities: ['warning'],
    summary: 'An RTF file that the report shows was not found, or is not RTF.',
    effect: 'Its text is left out.',
    remedy: 'Put the file beside the report, or give its folder with `--library`.',
  },
  {
    code: 'damaged-rich-text',
    severities: ['warning'],
    summary: 'Rich text ends before it is complete.',
    details: 'The column that holds it is often too short for the RTF.',
    effect: 'The part that is there is shown.',
    remedy: 'Make the column longer in the database and the DataWindow, and save the text again.',
  },
  {
    code: 'unsupported-rich-text',
    severities: ['warning'],
    summary: 'Rich text has something in it that dw2doc cannot show, such as a drawn shape.',
    effect: 'That part is left out, and the rest is shown.',
    remedy: 'Replace it with text, a table or a picture.',
  },
  {
    code: 'chart-too-large',
    severities: ['warning'],
    summary: 'A graph has more series or points than can be drawn, or names that are too long.',
    effect: 'What is past the limit is left out of the graph.',
    remedy:
      'Give the graph fewer rows with `--filter`, or a series expression with fewer values. If the message names a limit of Office, write PDF or HTML instead.',
  },
  {
    code: 'unsafe-link',
    severities: ['warning'],
    summary: "A link's address does not start with http, https or mailto.",
    details: "Other kinds of link could run a program on the reader's computer.",
    effect: 'The text is shown without the link.',
    remedy: "Set the control's `html.link` to a full address, such as https://example.com/page.",
  },
  {
    code: 'link-left-out',
    severities: ['warning'],
    summary: "A link's address is malformed, or is too long for Excel.",
    details:
      'In a template, a placeholder may have filled the address with something that is not one.',
    effect: 'The text is shown without a working link.',
    remedy:
      'Check that the data gives a full address that starts with http://, https:// or mailto:.',
  },
  {
    code: 'missing-font',
    severities: ['error', 'warning'],
    summary: 'A symbol font or bar code font was not found.',
    details:
      'An ordinary font is replaced by a similar one without any message, but these cannot be. It is an error only when a font that comes with dw2doc cannot be read.',
    effect: 'The symbols or bars appear as ordinary letters, so a bar code will not scan.',
    remedy:
      'Install the font, or give its folder with `--font-dir`. For the error, install dw2doc again.',
  },
  {
    code: 'missing-glyphs',
    severities: ['warning'],
    summary: 'No font that dw2doc found has some of the characters in the text.',
    details: 'This is most common with Chinese, Japanese and Korean text on a server.',
    effect: 'The PDF shows a box in place of each such character.',
    remedy:
      'Install a font that has them, such as Noto Sans CJK, or give its folder with `--font-dir`.',
  },
  {
    code: 'unusable-font',
    severities: ['warning'],
    summary: 'A font file is damaged, has no outlines, or may not be embedded in a PDF.',
    effect: 'Another font is used instead.',
    remedy: 'Replace it with a TrueType or OpenType font whose licence allows embedding.',
  },
  {
    code: 'bar-code-too-wide',
    severities: ['warning'],
    summary: 'A bar code needs more width than its control has.',
    effect: 'Its bars are too thin, or reach outside the control, so it may not scan.',
    remedy:
      'Widen the control, in the painter or with `--modify`. Test a printed copy with a scanner.',
  },
  {
    code: 'outside-label',
    severities: ['warning'],
    summary: 'In a Label DataWindow, a control lies beyond the right edge of the label.',
    effect: 'The control is left out, since it would print on the next label.',
    remedy: 'Move it onto the label, or make the label wider.',
  },
];
