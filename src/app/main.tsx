import { render } from 'preact';
import '../styles/index.css';
import { App } from './App';
import { keepForOffline } from './offline';
import { followTheme } from '../ui/theme';

followTheme();
keepForOffline();
render(<App />, document.getElementById('app')!);
