@param String status
<div id="status">${status}</div>
