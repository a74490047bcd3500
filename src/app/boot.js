// Runs before the page's modules, as ES5 so that any browser can read it. The build puts the polyfills' loader after it.
(function () {
  // The page takes this message away once it has started.
  var message = document.getElementById('cannot-start');
  window.addEventListener('load', function () {
    if (!message || !message.parentNode) return;
    message.removeAttribute('hidden');
    if (app) app.textContent = '';
  });
  // Safari gained this in 15. Older ones could read the page's code, but would draw it wrongly.
  var isNewEnough = window.CSS && CSS.supports && CSS.supports('aspect-ratio', '1');
  var app = document.getElementById('app');
  if (app && !isNewEnough) document.body.removeChild(app);
})();
