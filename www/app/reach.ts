// Who can open a link to this page.

const THIS_COMPUTER = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const THIS_NETWORK =
  /^(10(\.\d+){3}|(192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))(\.\d+){2}|.+\.local|\[f[cde].*)$/;

const ADVICE = "To share it, put the site on a web host, or save a file and send that.";

/** What to tell the reader, if others cannot open this address. */
export function reachWarning({ protocol, hostname }: URL): string | undefined {
  if (!protocol.startsWith("http")) {
    return `Nobody else can open this link: it points to a file on this computer. ${ADVICE}`;
  }
  if (THIS_COMPUTER.test(hostname)) {
    return `Nobody else can open this link: the page is served from this computer. ${ADVICE}`;
  }
  return THIS_NETWORK.test(hostname)
    ? `This link opens only on this network. ${ADVICE}`
    : undefined;
}
