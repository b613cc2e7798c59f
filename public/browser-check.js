// In the oldest syntax, and apart from the app, so that it also runs where the app's own scripts cannot be parsed.
(function () {
  var supports = window.CSS && CSS.supports;
  var isRecent =
    HTMLElement.prototype.togglePopover &&
    Array.prototype.toSpliced &&
    window.DecompressionStream &&
    supports('selector(:has(a))') &&
    supports('container-type', 'size');
  if (isRecent) return;

  var message = document.createElement('p');
  message.id = 'too-old';
  message.setAttribute('role', 'alert');
  message.style.cssText = 'max-width: 32em; margin: 20vh auto; padding: 1em; font: 18px/1.5 sans-serif';
  message.textContent =
    'This browser is too old for Toolroll. Update it, or use a current version of Chrome, Edge, Firefox or Safari. ' +
    'What you saved here is untouched.';
  document.body.appendChild(message);
})();
