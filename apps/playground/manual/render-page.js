import { posix } from 'node:path';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

/** Turns the Markdown at `path` into a page. `names` maps the repository's paths to the site's. */
export function renderPage(markdown, path, names) {
  const linkTo = (name) => posix.relative(posix.dirname(`/${names.get(path)}`), `/${name}`);

  /** Gives undefined for a file that only the repository has, such as a source file. */
  function addressOf(href) {
    if (/^(#|[a-z]+:)/.test(href)) return href;
    const [file, anchor] = href.split('#');
    const name = names.get(posix.join(posix.dirname(path), file));
    return name && linkTo(name) + (anchor ? `#${anchor}` : '');
  }

  const marked = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.type === 'link' || token.type === 'image') token.href = addressOf(token.href);
    },
    renderer: {
      // Returning false leaves the token to the usual renderer.
      link({ href, tokens }) {
        return href ? false : this.parser.parseInline(tokens);
      },
      image: ({ href }) => (href ? false : ''),
    },
  });
  const body = marked.parse(markdown);
  const title = /<h1[^>]*>(.*?)<\/h1>/.exec(body)?.[1].replace(/<[^>]*>/g, '') ?? 'Manual';
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; img-src 'self'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · dw2doc manual</title>
<link rel="icon" href="${linkTo('logo.svg')}">
<link rel="stylesheet" href="${linkTo('manual.css')}">
<nav>
<a href="${linkTo('index.html')}"><img src="${linkTo('logo.svg')}" alt=""> dw2doc manual</a>
<a href="${linkTo('index.html').replace('index.html', '../index.html')}">Playground</a>
</nav>
<main>
${body}</main>
</html>
`;
}
