// This folder runs in the page. Its imports of generated/ lead there to the module of the page's own units.
import { startConverter } from './converter.js';
import { startNavigation } from './navigation.js';
import { startSearch } from './search.js';

startConverter();
startSearch();
startNavigation();
