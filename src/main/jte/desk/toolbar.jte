@param org.limen.register.RegisterRecord document
<nav class="toolbar" aria-label="Document">
<button class="primary" id="print">Print</button>
<a href="/records/${document.about().run()}">Back to the decisions</a>
<a href="/records">Register</a>
</nav>
<script src="/desk.js"></script>
