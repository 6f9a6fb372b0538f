"use strict";exports.id=552;exports.ids=[552];exports.modules={5552:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{NE:()=>withDeadline,pZ:()=>stoppable});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(7598);var node_crypto__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);var _util_text_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
9997);var _process_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(8509);var _signals_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(5467);const WIND_DOWN={share:.4,seconds:60};function stoppable(work,isWindingDown=false){
const scope={id:(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)(),children:new Set,isWindingDown};function stop(error){const pids=[...scope.children].flatMap(child=>child.pid??[]);const running=(0,
_signals_js__WEBPACK_IMPORTED_MODULE_2__.Rh)(pids);scope.stoppedBy=()=>error(running);(0,_signals_js__WEBPACK_IMPORTED_MODULE_2__.Ze)([...pids,...(0,_signals_js__WEBPACK_IMPORTED_MODULE_2__.U_)(scope.
id)])}const outer=isWindingDown?[]:_process_js__WEBPACK_IMPORTED_MODULE_1__.Wu.getStore()??[];return _process_js__WEBPACK_IMPORTED_MODULE_1__.Wu.run([...outer,scope],()=>work(stop))}async function withDeadline(minutes,work){
if(minutes===void 0)return work();return stoppable(stop=>{const expire=()=>stop(running=>new _process_js__WEBPACK_IMPORTED_MODULE_1__.GA(`timed out after ${(0,_util_text_js__WEBPACK_IMPORTED_MODULE_3__.
LS)(minutes,"minute")}`,running));const timer=setTimeout(expire,minutes*6e4);return work().finally(()=>clearTimeout(timer))})}function windDown(work){return stoppable(async stop=>{const seconds=Math.min(
secondsLeft()*WIND_DOWN.share,WIND_DOWN.seconds);const timer=setTimeout(()=>stop(()=>new Stopped("out of time")),seconds*1e3);try{await work()}catch(error){if(!(error instanceof Stopped))throw error}finally{
clearTimeout(timer)}},true)}})};;
